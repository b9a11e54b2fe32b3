# Fault trees that cannot be read or worked out.
unknown_unit: {en: "unknown unit {unit!r}", ko: "{unit!r} 단위를 알 수 없습니다"}
other_unit: {en: "the unit {unit!r} differs from the unit that this value already has", ko: "{unit!r} 단위가 이 값의 단위와 다릅니다"}
one_unit: {en: Check the unit of each time and rate., ko: 시간과 고장률의 단위를 각각 확인하십시오.}
units_unfit:
  en: "<{tag}> is given a time where it takes a rate or a plain number, or the other way round"
  ko: "<{tag}>의 인수에서 시간, 고장률, 무차원 수의 자리가 맞지 않습니다"
years_and_none:
  en: "<{tag}> has a value in years beside one with no unit, which could be in years or in hours"
  ko: "<{tag}>에 연 단위 값과 단위가 없는 값이 함께 있어 연 단위인지 시간 단위인지 알 수 없습니다"
give_units:
  en: 'Define each time and rate as a parameter with its unit, such as unit="years" or unit="hours-1".'
  ko: '시간과 고장률을 각각 unit="years"나 unit="hours-1"처럼 단위가 있는 매개변수로 정의하십시오.'
ends_swapped:
  en: "the lower end of a probability is above its upper end"
  ko: "확률의 하한이 상한보다 큽니다"
too_deep: {en: "The tree has too many levels of gates to be solved.", ko: "게이트의 단계가 너무 많아 계산할 수 없습니다."}
logical_gates:
  en: "Use one of: {logical}."
  ko: "다음 중 하나를 쓰십시오: {logical}."
not_logical:
  en: "gate {name!r} is {kind!r}, which has no exact probability"
  ko: "{name!r} 게이트는 {kind!r} 유형이어서 정확한 확률을 구할 수 없습니다"
too_many_events:
  en: "The tree is too large: it has more than {max_events:num} events."
  ko: "트리가 너무 큽니다. 사상이 {max_events:num}개를 넘습니다."
too_many_nodes:
  en: "The tree is too large: its decision diagram needs more than the limit of {max_nodes:num} nodes. Raise the limit (--max-nodes), or analyse its branches one by one (--top)."
  ko: "트리가 너무 큽니다. 결정 다이어그램이 한도인 노드 {max_nodes:num}개를 넘습니다. 한도를 높이거나(--max-nodes) 가지별로 분석하십시오(--top)."
too_many_cut_sets:
  en: "The tree is too large for its cut sets: they need more than the limit of {max_nodes:num} nodes. Raise the limit (--max-nodes), or leave them out."
  ko: "절단집합을 구하기에는 트리가 너무 큽니다. 한도인 노드 {max_nodes:num}개를 넘습니다. 한도를 높이거나(--max-nodes) 절단집합을 제외하십시오."
no_probability:
  en: "event {name!r} has no probability"
  ko: "{name!r} 사상에 확률이 없습니다"
bad_probability:
  en: "the probability of {name!r} is not from 0 to 1"
  ko: "{name!r}의 확률이 0~1 범위가 아닙니다"
cannot_grade:
  en: "a {kind!r} gate cannot combine grades"
  ko: "{kind!r} 게이트로는 등급을 합성할 수 없습니다"
no_inputs:
  en: "has no inputs"
  ko: "입력이 없습니다"
one_input:
  en: "is a NOT gate, which takes one input"
  ko: "NOT 게이트여서 입력이 하나여야 합니다"
needs_k:
  en: "needs k from 1 to {count}"
  ko: "k가 1~{count}이어야 합니다"
weight_count:
  en: "needs one weight for each input"
  ko: "입력마다 가중치가 하나씩 있어야 합니다"
positive_weights:
  en: "needs weights above zero"
  ko: "가중치가 0보다 커야 합니다"
positive_exponent:
  en: "needs an exponent above zero"
  ko: "지수가 0보다 커야 합니다"
no_top:
  en: "the top event {top!r} is not defined"
  ko: "정상사상 {top!r}이(가) 정의되어 있지 않습니다"
event_too: {en: "has the same name as an event", ko: "같은 이름의 사상이 있습니다"}
dangling:
  en: "gate {name!r} names {i!r}, which is not defined"
  ko: "{name!r} 게이트의 입력 {i!r}이(가) 정의되어 있지 않습니다"
cycle:
  en: "the gates form a cycle: {value}"
  ko: "게이트가 순환합니다: {value}"
break_cycle:
  en: "Remove one of these links."
  ko: "이 연결 중 하나를 없애십시오."
no_gate:
  en: "holds no gate"
  ko: "게이트가 없습니다"
needs_a_gate:
  en: "A fault tree needs at least one."
  ko: 결함수에는 게이트가 하나 이상 있어야 합니다.
top_no_gate:
  en: the top event {asked!r} is not a gate
  ko: "정상사상 {asked!r}은(는) 게이트가 아닙니다"
several_tops:
  en: "{count} gates could be the top event: {tops}"
  ko: "정상사상이 될 수 있는 게이트가 {count}개입니다: {tops}"
choose_top:
  en: "Choose one with --top."
  ko: "--top으로 하나를 지정하십시오."
group_lacks:
  en: "the group {group!r} has no <{tag}>"
  ko: "{group!r} 그룹에 <{tag}>이(가) 없습니다"
group_factors:
  en: "a {model} group needs one factor for each level from {first} to {size}"
  ko: "{model} 그룹에는 {first}~{size} 수준마다 계수가 하나씩 있어야 합니다"
unknown_model:
  en: "unknown model {model!r}"
  ko: "{model!r} 모델을 알 수 없습니다"
models:
  en: "Use one of: {models}."
  ko: "다음 중 하나를 쓰십시오: {models}."
group_size:
  en: "a {model} group needs from 2 to {max_members} members"
  ko: "{model} 그룹의 구성원은 2~{max_members}개여야 합니다"
factors_sum:
  en: "the factors of a {model} group must add up to 1"
  ko: "{model} 그룹의 계수는 합이 1이어야 합니다"
not_whole:
  en: "{attribute} must be a whole number, not {value!r}"
  ko: "{attribute}은(는) 정수여야 하는데 {value!r}입니다"
not_truth:
  en: "the value must be true or false, not {value!r}"
  ko: "값은 true나 false여야 하는데 {value!r}입니다"
exactly_one:
  en: "{name!r} needs exactly one {what}, and has {count}"
  ko: "{name!r}에는 {what}이(가) 하나만 있어야 하는데 {count}개입니다"
nested:
  en: "is nested deeper than {max_depth} levels"
  ko: "{max_depth}단계보다 깊게 중첩되었습니다"
not_xml:
  en: "is not well-formed XML: {error}"
  ko: "올바른 XML이 아닙니다: {error}"
entities:
  en: "declares XML entities, which are not read"
  ko: "XML 엔티티 선언은 읽지 않습니다"
write_out:
  en: "Write their text out."
  ko: "엔티티의 내용을 직접 적으십시오."
defined_twice:
  en: "{name!r} is defined already ({place})"
  ko: "{name!r}이(가) 이미 정의되어 있습니다({place})"
keep_one:
  en: "Keep one definition."
  ko: "정의를 하나만 남기십시오."
name_other_file:
  en: "{near} If another file defines it, name that file too."
  ko: "{near} 다른 파일에 정의되어 있으면 그 파일도 지정하십시오."
undefined:
  en: "{name!r} is not defined"
  ko: "{name!r}이(가) 정의되어 있지 않습니다"
not_passed_over:
  en: It could change the result, so it cannot be ignored. Remove or correct it.
  ko: "결과에 영향을 줄 수 있어 무시하지 않습니다. 지우거나 고치십시오."
unknown_gate:
  en: "unknown gate <{tag}>"
  ko: "<{tag}> 게이트를 알 수 없습니다"
connectives:
  en: "Use one of: {connectives}."
  ko: "다음 중 하나를 쓰십시오: {connectives}."
min_too_high:
  en: "min is {least}, but at most {most} can occur"
  ko: "min이 {least}인데 최대 {most}개만 발생할 수 있습니다"
not_open_psa:
  en: "is not an Open-PSA model: it begins <{tag}>, not <opsa-mef>"
  ko: "Open-PSA 모델이 아닙니다. <opsa-mef>가 아닌 <{tag}>(으)로 시작합니다"
not_a_probability:
  en: this is a time or a yearly rate, not a probability
  ko: "시간이나 연간 발생률이며 확률이 아닙니다"
make_a_probability:
  en: "Multiply a rate by a time that has a unit, or use <exponential>."
  ko: "발생률에 단위가 있는 시간을 곱하거나 <exponential>을 쓰십시오."
probability_range:
  en: "a probability must be from 0 to 1, not {value:figures}"
  ko: "확률은 0~1이어야 하는데 {value:figures}입니다"
parameter_cycle:
  en: "the parameters form a cycle, or a chain of over {max_depth}"
  ko: "매개변수가 순환하거나 {max_depth}단계 넘게 이어집니다"
or_float:
  en: "{near} Or give the value as <float>."
  ko: "{near} 또는 값을 <float>로 적으십시오."
unread_expression:
  en: the expression <{tag}> is not supported
  ko: "<{tag}> 식은 읽지 않습니다"
check_arguments:
  en: "Check them, or give the value as <float>."
  ko: "인수를 확인하거나 값을 <float>로 적으십시오."
not_a_number:
  en: "{text!r} is not a number"
  ko: "{text!r}은(는) 숫자가 아닙니다"
write_number:
  en: "Write it as 0.001 or 1e-3."
  ko: "0.001이나 1e-3과 같이 적으십시오."
listed_range:
  en: "the number of cut sets to list must be from 0 to {max_listed:num}"
  ko: "나열할 절단집합의 수는 0~{max_listed:num}이어야 합니다"
mission_time:
  en: "the mission time must be a number of hours, not negative"
  ko: "임무 시간은 0 이상의 시간 수여야 합니다"
nodes_range:
  en: "the limit on nodes must be from 1 to 2,000,000,000"
  ko: "노드 한도는 1~2,000,000,000이어야 합니다"
name_one:
  en: "name one tree"
  ko: "트리를 하나 지정하십시오"
only_open_psa:
  en: "--draw draws one tree at a time. Only an Open-PSA model can span several files."
  ko: "--draw는 한 번에 트리 하나만 그립니다. 여러 파일로 나눌 수 있는 것은 Open-PSA 모델뿐입니다."
gate_fault: {en: "gate {name!r} {fault}", ko: "{name!r} 게이트: {fault}"}
no_attribute: {en: "<{tag}> has no {attribute!r}", ko: "<{tag}>에 {attribute!r} 속성이 없습니다"}
add_attribute: {en: 'Add {attribute}="...".', ko: '{attribute}="..."을(를) 추가하십시오.'}
unread_element: {en: "<{tag}> is not read here", ko: "이 위치의 <{tag}>은(는) 읽지 않습니다"}
input_count: {en: "<{tag}> takes {needed} inputs, not {count}", ko: "<{tag}>의 입력은 {needed}개여야 하는데 {count}개입니다"}
some: {en: some, ko: 여러 }
argument_count: {en: "<{tag}> is not read with {count} arguments", ko: "인수가 {count}개인 <{tag}>은(는) 읽지 않습니다"}
no_value: {en: "<{tag}> has no value for [{arguments}]", ko: "인수가 [{arguments}]일 때 <{tag}>의 값이 없습니다"}
