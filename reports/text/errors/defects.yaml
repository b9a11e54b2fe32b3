# Errors in a finding's words, and in the files that say what a defect means.
no_rule_fires: {en: "no rule fires for a {name} of {value:figures}", ko: "{name} {value:figures}에 적용되는 규칙이 없습니다"}
close_the_gap: {en: "Add a rule or widen a term to cover it.", ko: "그 값에 적용되도록 규칙을 추가하거나 용어의 범위를 넓히십시오."}
unknown_part: {en: "unknown part {name!r}", ko: "알 수 없는 부위 {name!r}입니다"}
unknown_state: {en: "{name!r} is not a state of {defect!r} on this member", ko: "{name!r}은(는) 이 부재에서 {defect!r}의 상태가 아닙니다"}
state_without_defect: {en: there is a state but no defect, ko: 상태는 있으나 손상이 없습니다}
name_the_defect: {en: "Name the defect, or clear the state.", ko: 손상을 적거나 상태를 지우십시오.}
not_judged: {en: "the sizes of {defect!r} were not turned into severity and extent", ko: "{defect!r}의 규모가 심각도와 범위로 환산되지 않았습니다"}
uncovered: {en: "no rule of rules/{file} covers {given}; see 'rules check'", ko: "rules/{file}에 {given}에 적용되는 규칙이 없습니다. 'rules check'로 확인하십시오"}
general_variables: {en: "needs the inputs {inputs} and the output {output}", ko: "입력 {inputs}와(과) 출력 {output}이(가) 있어야 합니다"}
family_variables: {en: "needs the input state and the output {output}, and may have only these other inputs: {inputs}", ko: "입력 state와 출력 {output}이(가) 있어야 하며, 그 밖의 입력은 다음만 가능합니다: {inputs}"}
compare_with: {en: "Compare it with the shipped rules/{file}.", ko: "기본 제공되는 rules/{file}과(와) 비교하십시오."}
bad_pattern: {en: "{pattern!r} is not a valid pattern for the words of a state", ko: "{pattern!r}은(는) 올바른 단서 조합이 아닙니다"}
unknown_name: {en: "unknown name {name!r}", ko: "알 수 없는 이름 {name!r}입니다"}
out_of_range:
  en: "{name} {judgment:figures} is outside {low:figures} to {high:figures}"
  ko: "{name} {judgment:figures}은(는) {low:figures}~{high:figures} 범위를 벗어납니다"
unknown_defect:
  en: "unknown defect {defect!r}"
  ko: "알 수 없는 손상 {defect!r}입니다"
unknown_confidence:
  en: "unknown confidence {confidence!r}"
  ko: "알 수 없는 확신도 {confidence!r}입니다"
give_a_judgment:
  en: "Give severity and extent, or measurements, or a state, or a grade."
  ko: "심각도와 범위, 규모, 상태, 등급 중 하나를 적으십시오."
name_or_clear:
  en: "Name the defect, or clear severity and extent."
  ko: "손상을 적거나 심각도와 범위를 지우십시오."
judgment_without_defect:
  en: there is a severity or an extent, but no defect
  ko: 심각도나 범위는 있으나 손상이 없습니다
give_something:
  en: "Give a defect, a grade, or {no_defect!r} for a sound member."
  ko: "손상이나 등급을 적으십시오. 건전한 부재에는 {no_defect!r}을(를) 적으십시오."
says_nothing:
  en: the row says nothing about the member's condition
  ko: 손상도 등급도 적혀 있지 않은 행입니다
unknown_term: {en: "unknown {name} {term!r}", ko: "{term!r}은(는) {name}에 쓸 수 없는 말입니다"}
lacks_severity: {en: "{defect!r} has no severity", ko: "{defect!r}의 심각도가 없습니다"}
lacks_extent: {en: "{defect!r} has no extent", ko: "{defect!r}의 범위가 없습니다"}
