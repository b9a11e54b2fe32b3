# Errors and warnings: tuning.
cannot_tune:
  en: "{unknown!r} cannot be tuned"
  ko: "{unknown!r}은(는) 조정할 수 없습니다"
blank:
  en: "is blank"
  ko: "비어 있습니다"
fill_in:
  en: "Fill it in, or remove the row."
  ko: "값을 채우거나 행을 지우십시오."
outside:
  en: "{cell} is outside {low:figures} to {high:figures}"
  ko: "{cell}은(는) {low:figures}~{high:figures}의 범위를 벗어납니다"
no_cases:
  en: "has no cases"
  ko: "사례가 없습니다"
uncovered:
  en: "no rule covers this case"
  ko: "이 사례에 해당하는 규칙이 없습니다"
mend_gap:
  en: A fit adds no rules. Add a rule for this case first.
  ko: "조정은 규칙을 추가하지 않습니다. 빠진 규칙을 먼저 채우십시오."
head_output:
  en: "Name a column after one of the outputs: {outputs}."
  ko: "출력 이름을 머리글로 쓰십시오: {outputs}."
no_expected:
  en: "has no column of expected answers"
  ko: "기대하는 답의 열이 없습니다"
not_ratio:
  en: "{text!r} is not a ratio from 1/1000 to 1000"
  ko: "{text!r}은(는) 1/1000~1000의 비가 아닙니다"
two_items:
  en: "a row must name two different items"
  ko: "한 행에는 서로 다른 두 항목이 있어야 합니다"
write_ratio:
  en: "Write 3 if the first is three times as important, and 1/3 if the second is."
  ko: "첫째 항목이 세 배 중요하면 3, 둘째 항목이 그러하면 1/3을 쓰십시오."
member_left_out:
  en: "{name}: {place} is left out, because its grade does not come from a rule"
  ko: "{name}: {place}은(는) 규칙으로 등급을 매기지 않아 제외합니다"
bridge_left_out:
  en: "{name} is left out: none of its members is inspected"
  ko: "{name}은(는) 점검한 부재가 없어 제외합니다"
nothing_graded:
  en: "there is no graded case to learn from"
  ko: "학습할 사례가 없습니다"
no_finding:
  en: "no finding is on {typed!r}"
  ko: "{typed!r}에는 점검 기록이 없습니다"
no_bridge:
  en: "the row names no bridge"
  ko: "교량이 적혀 있지 않습니다"
no_gate:
  en: "no weighted gate of {author} has all of {words} as inputs, so they cannot be compared"
  ko: "{author}에는 {words}을(를) 모두 입력으로 갖는 가중 게이트가 없습니다"
compare_within:
  en: "Compare within one of these groups: {groups}."
  ko: "다음 중 한 묶음 안에서 비교하십시오: {groups}."
locked: {en: "these weights are locked: {locked}", ko: "{locked}은(는) 잠겨 있습니다"}
two_names: {en: "two names in the table mean the same item", ko: "한 항목에 이름이 두 개입니다"}
keep_one:
  en: "Keep only one of them in the comparisons."
  ko: "비교표에는 그중 하나만 남기십시오."
importance:
  en: "member importance"
  ko: "부재 중요도"
inconsistent:
  en: "the comparisons are not consistent; look again at {first} against {second}, given as {ratio:figures3} where the weights make it {implied:figures3}"
  ko: "비교가 일관되지 않습니다. {first} 대 {second}을(를) 다시 보십시오. 입력값은 {ratio:figures3}이나 가중치로는 {implied:figures3}입니다"
not_compared:
  en: "{missing} pairs are not compared, so the consistency ratio looks better than it may be"
  ko: "{missing}쌍을 비교하지 않아 일관성 비율이 실제보다 좋게 나옵니다"
item_count:
  en: "comparisons need from 2 to {max_items} items, not {size}"
  ko: "비교할 항목은 {size}개가 아니라 2~{max_items}개여야 합니다"
unlinked:
  en: "no comparison links {apart} to {names}"
  ko: "{apart}와(과) {names}을(를) 잇는 비교가 없습니다"
link_them:
  en: "Compare one of them with one of the others."
  ko: "양쪽에서 하나씩 골라 비교하십시오."
worse:
  en: the fitted rules are worse than the starting rules on cases that the fit has not seen; do not use them
  ko: "학습에 쓰지 않은 사례에서 조정 결과가 처음보다 나쁩니다. 사용하지 마십시오"
more_optimistic:
  en: the fitted rules are too optimistic more often than the starting rules
  ko: 조정한 규칙이 손상을 가볍게 평가하는 경우가 처음 규칙보다 많습니다
still_broken:
  en: "as in the starting file, a declared trend is broken: {breach}"
  ko: "처음 파일과 마찬가지로 선언된 단조성이 깨져 있습니다: {breach}"
case_fails:
  en: "the file's own case {name!r} (line {line}) no longer passes"
  ko: "파일의 사례 {name!r}({line}번째 줄)을(를) 통과하지 못합니다"
case_count:
  en: "a fit of these rules needs from 1 to {most:num} cases, not {count:num}"
  ko: "이 규칙을 조정하려면 사례가 {count:num}건이 아니라 1~{most:num}건이어야 합니다"
unanswered:
  en: "the rules give no answer to {unanswered} of the cases, and a fit adds no rules"
  ko: "사례 {unanswered}건에 규칙의 답이 없으며, 조정은 규칙을 추가하지 않습니다"
check_gaps:
  en: "'rules check' shows the gaps."
  ko: "'rules check'로 빠진 규칙을 확인하십시오."
range_of:
  en: "range of {name}"
  ko: "{name}의 범위"
weight_of:
  en: "weight of '{subject}'"
  ko: "'{subject}'의 가중치"
settings_differ:
  en: "the settings or trees differ"
  ko: "설정 또는 결함수가 다릅니다"
bounds_differ:
  en: "the grades' bounds differ"
  ko: "등급의 경계가 다릅니다"
no_other_rule:
  en: "no other rule"
  ko: "다른 규칙 없음"
fired:
  en: "it fired {old}, and now fires {new}"
  ko: "전에는 {old}이(가), 지금은 {new}이(가) 적용됩니다"
concludes:
  en: "'{key}' now concludes {conclusion}, not {conclusion2}"
  ko: "'{key}'의 결론이 {conclusion2}에서 {conclusion}(으)로 바뀝니다"
same_rules:
  en: "the same rules fire, but terms, operators or settings differ"
  ko: "같은 규칙이 적용되나 용어, 연산자 또는 설정이 다릅니다"
read_as:
  en: "its measurements were read as {old}"
  ko: "전에는 측정값을 {old}(으)로 읽었습니다"
defect_weight:
  en: "the defect's weight goes from {weight} to {weight2}"
  ko: "결함의 가중치가 {weight}에서 {weight2}(으)로 바뀝니다"
finding_moves:
  en: "{defect} ({what}) goes from β {beta:beta} to {beta2:beta}: {cause}"
  ko: "{defect}({what})의 β가 {beta:beta}에서 {beta2:beta}(으)로 바뀝니다: {cause}"
node_moves:
  en: "{name} goes from β {beta:beta} to {beta2:beta}"
  ko: "{name}의 β가 {beta:beta}에서 {beta2:beta}(으)로 바뀝니다"
share_moves:
  en: "the share of {key} in {name} goes from {earlier:percent} to {share:percent}"
  ko: "{name}에서 {key}의 비중이 {earlier:percent}에서 {share:percent}(으)로 바뀝니다"
governing_moves:
  en: "{place}, which governs, goes from β {was:beta} to {now:beta}"
  ko: "지배 부재 {place}의 β가 {was:beta}에서 {now:beta}(으)로 바뀝니다"
no_such_rules:
  en: "there are no rules {stated!r}"
  ko: "{stated!r} 규칙이 없습니다"
several_roles:
  en: could replace any of {alike}
  ko: "{alike} 중 어느 것인지 알 수 없습니다"
say_which:
  en: "Say which with --as."
  ko: "--as로 지정하십시오."
no_role:
  en: "does not have the variables of any rule file that grades a bridge"
  ko: "교량의 등급을 매기는 어느 규칙 파일과도 변수가 맞지 않습니다"
compare_shipped:
  en: "Compare it with the shipped files: {names}."
  ko: "기본 제공 파일과 비교하십시오: {names}."
write_out:
  en: "Write each gate's inputs out as {{name: weight, ...}}, with no alias."
  ko: "각 게이트의 입력을 별칭 없이 {{이름: 가중치, ...}}로 풀어 쓰십시오."
shared_weights:
  en: "its weights cannot be changed one by one"
  ko: "가중치를 하나씩 바꿀 수 없습니다"
folder_in_use:
  en: is a data folder in use, and its starting values would be overwritten
  ko: "사용 중인 데이터 폴더여서 처음 값을 잃게 됩니다"
new_folder:
  en: "Name a new folder."
  ko: "새 폴더를 지정하십시오."
not_monotone:
  en: "the new {name} is not monotone: {breach}"
  ko: "새 {name}은(는) 단조롭지 않습니다: {breach}"
not_output:
  en: "{name!r} is not an output"
  ko: "{name!r}은(는) 출력이 아닙니다"
several_outputs:
  en: has several outputs, and a fit tunes only one
  ko: "출력이 여러 개이나 조정은 하나만 합니다"
give_output:
  en: "Give --output with one of: {outputs}."
  ko: "--output에 다음 중 하나를 주십시오: {outputs}."
folds:
  en: "cross-validation needs at least 2 folds, and a seed of 0 or more"
  ko: "교차 검증에는 2개 이상의 묶음과 0 이상의 시드가 필요합니다"
holds_start:
  en: holds the starting rules, which would be overwritten
  ko: "처음 규칙이 든 파일입니다"
new_file:
  en: "Name a new file."
  ko: "새 파일을 지정하십시오."
no_comments:
  en: "comments are not carried into another format"
  ko: "다른 형식으로는 주석을 옮기지 않습니다"
needs_type:
  en: the weights can be saved only for a type of bridge
  ko: "결함수는 교량 형식을 지정해야 쓸 수 있습니다"
not_written:
  en: "nothing is written while the consistency ratio is above {acceptable}"
  ko: "일관성 비율이 {acceptable}을(를) 넘으면 파일을 쓰지 않습니다"
give_type: {en: "Give --type.", ko: "--type을 지정하십시오."}
one_group: {en: "has only one value, so the cases cannot be split into groups", ko: "값이 하나뿐이어서 묶음을 나눌 수 없습니다"}
step: {en: "the step must be at least a thousandth of the output's range", ko: "간격은 출력 범위의 1000분의 1 이상이어야 합니다"}
only_for_inputs:
  en: "--group, --step and --spread are for a table of graded inputs"
  ko: "--group, --step, --spread는 입력값과 등급의 표에만 쓸 수 있습니다"
yaml_to_folder:
  en: "a fit to ratings starts from a YAML rule file, and writes a data folder: name a folder with -o"
  ko: "점검자 등급에 맞추는 조정은 YAML 규칙 파일에서 시작하여 데이터 폴더를 씁니다. -o에 폴더를 지정하십시오"
not_elements: {en: "holds no element quantities", ko: "부재 물량 자료가 아닙니다"}
not_ratings: {en: "holds no ratings on the NBI scale", ko: "NBI 척도의 등급이 없습니다"}
too_few_pairs:
  en: has ratings for only {count:num} of the components in the element data, and a fit needs {fewest}
  ko: "부재 자료와 겹치는 등급이 {count:num}건이며, 조정에는 {fewest}건이 필요합니다"
same_bridges:
  en: "Give files of the same state, with the same structure numbers."
  ko: "같은 주의, 구조물 번호가 같은 파일을 지정하십시오."
added: {en: "added {what}", ko: "{what} 추가"}
removed: {en: "removed {what}", ko: "{what} 삭제"}
graded: {en: "{grade} (β {beta:beta})", ko: "{grade}(β {beta:beta})"}
no_grade: {en: "no grade", ko: "등급 없음"}
changes_0: {en: "no changes", ko: "변경 없음"}
changes_1: {en: "1 change", ko: "변경 1건"}
changes_2: {en: "{count:num} changes", ko: "변경 {count:num}건"}
stays: {en: "(stays {grade})", ko: "({grade} 유지)"}
alerts_gained: {en: "alerts gained: {names}", ko: "새 경보: {names}"}
alerts_lost: {en: "alerts LOST: {names}", ko: "사라진 경보: {names}"}
bridges_changed: {en: "Grades change on {count} of {total} bridges.", ko: "교량 {total}개소 중 {count}개소의 등급이 바뀝니다."}
the_same: {en: "The rules and the weights are the same.", ko: "규칙과 가중치가 같습니다."}
fitted: {en: "{what}: {changes} (cases: {cases:num})", ko: "{what}: 사례 {cases:num}건, {changes}"}
agreement: {en: "agreement", ko: "일치도"}
before: {en: "before", ko: "조정 전"}
after: {en: "after ({folds}-fold cross-validation)", ko: "조정 후({folds}겹 교차 검증)"}
exact: {en: "exact", ko: "일치"}
within_one: {en: "within one grade", ko: "한 등급 이내"}
too_high: {en: "too high", ko: "높게 평가"}
too_low: {en: "too low", ko: "낮게 평가"}
too_optimistic: {en: "too optimistic", ko: "낙관적 평가"}
kappa: {en: "weighted kappa", ko: "가중 카파"}
mean_error: {en: "mean error in grades", ko: "평균 오차(등급)"}
by_county:
  en: "With the limits for CS4, cross-validated by county: weighted kappa {kappa:num3}, mean difference {bias:num2}"
  ko: "CS4 상한을 적용한 카운티별 교차 검증: 가중 카파 {kappa:num3}, 평균 차이 {bias:num2}"
by_bridge:
  en: "With the limits for CS4, cross-validated by bridge: weighted kappa {kappa:num3}, mean difference {bias:num2}"
  ko: "CS4 상한을 적용한 교량별 교차 검증: 가중 카파 {kappa:num3}, 평균 차이 {bias:num2}"
inspector_rules: {en: "inspector ↓, rules →", ko: "점검자 ↓, 규칙 →"}
caught:
  en: "An alert or a question catches {caught:percent} of the {poor:num} poor components, and {others:percent1} of the others."
  ko: 불량 요소 {poor:num}건의 {caught:percent}와 나머지의 {others:percent1}에 경보 또는 확인 요청이 나옵니다.
range_holds:
  en: The range holds {holds:percent1} of the inspectors' ratings. It should hold {claims:percent}.
  ko: 범위가 점검자 등급의 {holds:percent1}를 포함합니다(목표 {claims:percent}).
wrote: {en: "Wrote {path}", ko: "{path}에 저장했습니다"}
item: {en: "item", ko: "항목"}
weight: {en: "weight", ko: "가중치"}
consistent: {en: "Consistency ratio: {ratio:num3} (acceptable)", ko: "일관성 비율: {ratio:num3}(적정)"}
not_consistent: {en: "Consistency ratio: {ratio:num3} (too high)", ko: "일관성 비율: {ratio:num3}(너무 높음)"}
several_types:
  en: "{name} is left out of the weights: it is of several types"
  ko: "{name}은(는) 형식이 여러 가지여서 가중치 조정에서 제외합니다"
element_rules:
  en: "the element rules gave its quantities {old}, and give them {new}"
  ko: "요소 규칙에 의한 등급이 {old}에서 {new}(으)로 바뀝니다"
the_finding: {en: "the finding", ko: "점검 기록"}
sugeno: {en: "is a Takagi-Sugeno system, which a fit cannot tune", ko: "Takagi-Sugeno 시스템은 조정할 수 없습니다"}
