# Sentences of the condition assessment.
member: {en: "{label} at {location}", ko: "{label} {location}"}
more: {en: "and {count} more", ko: "외 {count}개"}
between: {en: "{low} to {high}", ko: "{low}~{high}"}
position: {en: "{term} ({value:num1})", ko: "{term}({value:num1})"}
index_from_sheet: {en: "given in {source}", ko: "{source}에 기재된 값"}

basis_judged: {en: judged, ko: 언어 판정}
basis_graded: {en: graded directly, ko: 직접 등급}
basis_sound: {en: no defect, ko: 손상 없음}
basis_repaired: {en: repaired, ko: 보수 완료}
basis_computed: {en: computed, ko: 해석값}
basis_updated: {en: computed and updated, ko: 해석값 갱신}

reason_judged:
  en: "{defect}: severity {severity}, extent {extent}, exposure {exposure}."
  ko: "{defect}: 심각도 {severity}, 범위 {extent}, 노출 {exposure}."
reason_several:
  en: "{defect}: severity {severity}, extent {extent}, exposure {exposure}. Alone it gives {grade}; other defects add to it."
  ko: "{defect}: 심각도 {severity}, 범위 {extent}, 노출 {exposure}. 단독으로는 {grade}이며 다른 손상이 더해짐."
reason_graded: {en: "Graded {grade} by the inspector.", ko: "점검자가 {grade} 등급으로 직접 판정함."}
reason_sound: {en: "Inspected; no defect found.", ko: "점검 결과 손상이 없음."}
reason_repaired: {en: "Earlier damage is repaired.", ko: "기존 손상의 보수가 완료됨."}
reason_computed:
  en: "Computed index β = {prior:beta}: {origin}."
  ko: "해석으로 구한 신뢰성지수 β = {prior:beta}: {origin}."
reason_updated:
  en: "Computed index β = {prior:beta}: {origin}. What was seen lowers it to {beta:beta}."
  ko: "해석으로 구한 신뢰성지수 β = {prior:beta}: {origin}. 외관조사 결과를 반영하면 {beta:beta}."
of_unit: {en: "{unit}: {reason}", ko: "{unit}: {reason}"}
unit_unseen: {en: "Not inspected.", ko: "미점검."}

alert:
  en: "The {member} carries load and is {grade} ({state}). {action}."
  ko: "주요 부재 {member}: {grade} 등급({state}). {action}."
alert_fitting:
  en: "The {member} is {grade} ({state}). Make it safe at once."
  ko: "{member}: {grade} 등급({state}). 즉시 안전조치가 필요함."

nothing_inspected:
  en: "No member has been inspected, so there is no condition grade."
  ko: "점검한 부재가 없어 상태등급을 산정하지 않음."
not_inspected:
  en: "Load-bearing members were not inspected: {members}. The grade is provisional, and the true system index may be lower."
  ko: "점검하지 않은 주요 부재가 있음: {members}. 등급은 잠정치이며 실제 시스템 지수는 더 낮을 수 있음."
units_unseen:
  en: "Some of the numbered members were not inspected: {members}. The grade is provisional until each has a row, or one row with no number covers them all."
  ko: "번호별 부재 중 점검하지 않은 것이 있음: {members}. 각 부재의 기록 또는 번호 없이 전체에 해당하는 기록이 갖추어질 때까지 잠정 등급임."
buried_river:
  en: "The bridge crosses water, and these were not inspected for scour: {members}. The grade is provisional until they are."
  ko: "하천교량이나 세굴조사를 하지 않은 부재가 있음: {members}. 조사할 때까지 잠정 등급임."
buried_moving:
  en: "There are signs of scour or movement, and these were not inspected: {members}. The grade is provisional until they are."
  ko: "세굴 또는 변위의 징후가 있으나 조사하지 않은 부재가 있음: {members}. 조사할 때까지 잠정 등급임."
might_alert:
  en: "Within the inspector's uncertainty these members may be {grade} or worse: {members}. Inspect them again at close range."
  ko: "판정의 불확실성을 고려하면 {grade} 이하일 수 있는 부재: {members}. 근접 재조사가 필요함."
system_low:
  en: "No single member raises an alert, but together they bring the system index to {grade}."
  ko: "경보 대상 부재는 없으나 여러 부재의 손상이 겹쳐 시스템 지수가 {grade} 수준임."
not_monotone:
  en: "With {file}, worse evidence can give a better grade. Before you rely on this result, run 'bridge-expert rules check' on it, and compare it with the shipped file."
  ko: "{file}에서는 더 나쁜 손상이 더 좋은 등급을 받을 수 있음. 결과를 사용하기 전에 'bridge-expert rules check'로 확인하고 기본 제공 파일과 비교해야 함."

assume_rules:
  en: "The method's paper publishes neither its rules nor its weights. An AI model wrote the rules, weights, likely causes and repair methods that come with this program. They are starting values, not calibrated against engineers' grades."
  ko: "평가 방법의 원 논문은 추론 규칙과 가중치를 공개하지 않음. 프로그램의 기본 규칙, 가중치, 추정 원인, 보수 공법은 AI 모델이 작성한 초기값이며 기술자의 판정으로 보정되지 않음."
assume_scale:
  en: "A β read from a visual grade is a position on a scale (target β = {target:figures}), not a computed probability of collapse."
  ko: "외관 등급에서 얻은 β는 척도(목표 β = {target:figures}) 위의 위치이며, 계산된 붕괴 확률이 아님."
assume_average:
  en: "The condition grade is a weighted average in β of the inspected members, each limited to between {worst:figures} and {best:figures}. Members that were not inspected have no share in it."
  ko: "상태등급은 점검한 부재의 β({worst:figures}~{best:figures}로 제한)를 가중평균한 값임. 점검하지 않은 부재는 평균에 넣지 않음."
assume_defects:
  en: "On one member, the worst row stands for each kind of defect, and different kinds add up through a Dombi OR gate (c = {exponent:figures})."
  ko: "한 부재에서 같은 종류의 손상은 가장 나쁜 것으로 대표하고, 서로 다른 손상은 Dombi OR 게이트(c = {exponent:figures})로 합성함."
assume_system:
  en: "In the system index each kind of load-bearing member counts once, at its worst span or support, and different kinds are independent."
  ko: "시스템 지수에서 주요 부재는 종류별로 가장 나쁜 경간 또는 지점 하나로 대표하며, 종류가 다른 부재는 서로 독립으로 봄."
assume_segments:
  en: "Each type of structure is graded by itself, and the types are averaged by length. A support between two types goes with the span after it."
  ko: "구조형식별로 평가한 뒤 연장비로 평균함. 두 형식 사이의 지점은 다음 경간의 형식에 포함함."
assume_pylons:
  en: "Pylons are taken to stand at {supports}. If they do not, give 'pylons' in bridge.yaml."
  ko: "주탑은 {supports}에 있는 것으로 가정함. 다르면 bridge.yaml에 'pylons'를 입력해야 함."
of_steel: {en: "a steel {kind}", ko: "강재 {kind}"}
of_concrete: {en: "a concrete {kind}", ko: "콘크리트 {kind}"}
ask_material:
  en: "What is the {kind} made of? It was graded as {taken}, but it has a defect of the other material: {defect}. Give its material ('materials' in bridge.yaml)."
  ko: "{kind}의 재료 확인이 필요함. {taken}(으)로 보고 평가했으나 다른 재료의 손상({defect})이 기록됨. 재료를 입력해야 함(bridge.yaml의 'materials')."
assume_materials:
  en: "The bridge is taken to have {members}. If that is wrong, give 'materials' in bridge.yaml."
  ko: "부재의 재료는 다음과 같이 가정함: {members}. 다르면 bridge.yaml에 'materials'를 입력해야 함."
assume_redundancy:
  en: "In the system index, {n} members of one kind ({kind}) fail together when {k} of them do, and their β is at most {gain:figures} above the worst one's. Alerts and the condition grade take the worst."
  ko: "시스템 지수에서 {kind} {n}개는 그중 {k}개가 파괴될 때 함께 파괴되는 것으로 보며, β는 가장 나쁜 부재보다 최대 {gain:figures}만큼만 높게 평가함. 경보와 상태등급에는 가장 나쁜 부재를 적용함."
held_down:
  en: "The condition grade is worse than the weighted average. One load-bearing kind ({kind}) averages {grade}, and the bridge can be at most {letters} letters better."
  ko: "주요 부재({kind})의 평균이 {grade}이며 교량은 이보다 최대 {letters}개 등급까지만 높을 수 있으므로, 상태등급을 가중평균보다 낮게 제한함."
assume_range:
  en: "A range of grades holds every state whose possibility is at least {cut:figures}."
  ko: "등급 범위는 가능성이 {cut:figures} 이상인 모든 상태를 포함함."
assume_exposure:
  en: "Findings with no exposure ({count}, counting a row once for each member that it covers) were taken as '{term}'; their range covers every exposure."
  ko: "노출 정도가 없는 {count}건(여러 부재에 걸친 행은 부재별로 셈)은 '{term}'(으)로 가정했으며, 등급 범위는 모든 노출 조건을 포함함."
assume_confidence:
  en: "Findings with no confidence ({count}, counting a row once for each member that it covers) were taken as '{term}'."
  ko: "확신도가 없는 {count}건(여러 부재에 걸친 행은 부재별로 셈)은 '{term}'(으)로 가정함."
assume_sound:
  en: "A member found free of defects is {grade}."
  ko: "손상이 없다고 확인된 부재는 {grade} 등급으로 봄."
assume_repaired:
  en: "Repaired findings ({count}) show that the member was inspected, and limit its grade to {grade} at best."
  ko: "보수가 완료된 {count}건은 해당 부재를 점검한 것으로 보며, 그 부재의 등급은 최고 {grade}임."
assume_letters:
  en: "A grade given by letter alone stands for: {table}."
  ko: "문자로만 매긴 등급은 다음과 같이 환산함: {table}."
assume_absent:
  en: "The bridge is stated to have no: {members}."
  ko: "교량에 없는 것으로 입력된 부재: {members}."
assume_update:
  en: "A member with a computed index takes the lowest of that index, its fuzzy-Bayes update (sharpness {sharpness:figures}, hidden share {hidden:figures}) and its visual grade."
  ko: "해석 신뢰성지수가 있는 부재는 그 값, 퍼지-베이즈 갱신값(선명도 {sharpness:figures}, 미발현 비율 {hidden:figures}), 외관 등급 중 가장 낮은 값을 취함."
