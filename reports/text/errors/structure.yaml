# Errors and warnings: structure.
grade_order:
  en: "{better} needs a from_beta that lies between its own beta and that of {worse}"
  ko: "{better}의 from_beta는 자신의 beta와 {worse}의 beta 사이에 있어야 합니다"
not_defined:
  en: "not defined: {unknown}"
  ko: "정의되지 않은 이름입니다: {unknown}"
unknown_grade:
  en: "unknown grade {name!r}"
  ko: "알 수 없는 등급입니다: {name!r}"
top_is_gate:
  en: "the top must be a gate"
  ko: 정상사상은 게이트여야 합니다
no_gate:
  en: no gate has {member!r} as an input, so its findings would count for nothing
  ko: "{member!r} 부재를 입력으로 받는 게이트가 없어 그 손상이 등급에 반영되지 않습니다"
add_to_gate:
  en: "Add it to a gate's inputs."
  ko: "게이트의 inputs에 추가하십시오."
gate_name:
  en: "a gate has the name of a member"
  ko: "게이트의 이름이 부재의 이름과 같습니다"
rename:
  en: "Rename it."
  ko: "이름을 바꾸십시오."
no_probability:
  en: "a {kind!r} gate has no probability"
  ko: "{kind!r} 게이트로는 확률을 구할 수 없습니다"
system_gates: {en: "A system tree takes only the gates or, and and k_of_n.", ko: "시스템 결함수에는 or, and, k_of_n만 쓰십시오."}
ratios:
  en: "needs rising ratios, and one more exponent than ratios"
  ko: "ratios는 오름차순이어야 하고 exponents는 ratios보다 하나 많아야 합니다"
needs_k:
  en: "a k_of_n gate needs 'k', and no other gate takes it"
  ko: "'k'는 k_of_n 게이트에만 쓰며, 그 게이트에는 반드시 있어야 합니다"
input_twice:
  en: "names an input twice. Give different events different names"
  ko: 같은 입력이 두 번 있습니다. 서로 다른 사상에는 다른 이름을 붙이십시오
finding_pair:
  en: "a finding needs 'state_index' and 'fuzziness', or else 'given_failure' and 'given_survival'"
  ko: "점검 결과에는 'state_index'와 'fuzziness', 또는 'given_failure'와 'given_survival'이 있어야 합니다"
number:
  en: "should be a number"
  ko: "숫자여야 합니다"
event_needs:
  en: "an event needs either 'probability' or 'beta'"
  ko: 사상에는 'probability'와 'beta' 중 하나만 있어야 합니다
one_or_three:
  en: "give one number, or [lowest, likeliest, highest] in that order"
  ko: "숫자 하나 또는 [최솟값, 최빈값, 최댓값] 순서로 입력하십시오"
probability_range:
  en: "a probability must be from 0 to 1. For an index, write {{beta: 3.5}}"
  ko: "확률은 0에서 1 사이여야 합니다. 신뢰성지수는 {{beta: 3.5}}와 같이 쓰십시오"
index_no_place:
  en: "a computed index does not match any member: {cause}"
  ko: "해석 신뢰성지수에 해당하는 부재가 없습니다: {cause}"
index_nan:
  en: "the computed index of the {member} is not a number"
  ko: "{member}의 해석 신뢰성지수가 숫자가 아닙니다"
like_cycle: {en: "{like!r} leads back to this type", ko: "{like!r} 형식이 다시 이 형식을 참조합니다"}
like_unknown: {en: "{like!r} is not a known type of bridge", ko: "{like!r}은(는) 알 수 없는 교량 형식입니다"}
