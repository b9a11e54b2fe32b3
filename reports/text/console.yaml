# What `assess` and `diagnose` print for a person.
alert: {en: "ALERT: {reason}", ko: "경보: {reason}"}
provisional: {en: (Provisional), ko: (잠정)}
grade:
  en: "Average condition, {label}: {grade} (β {beta:beta}, range {best} to {worst})"
  ko: "평균 상태등급, {label}: {grade} (β {beta:beta}, 범위 {best}~{worst})"
system:
  en: "System index: β {beta:beta}, governed by {label} {location}"
  ko: "시스템 지수: β {beta:beta}, 지배 부재 {label} {location}"
statutory:
  en: "Statutory condition grade: {condition_grade} (score {score:num3}, {edition} edition). {caveat}"
  ko: "법정 상태등급: {condition_grade} (결함도 점수 {score:num3}, {edition}년판). {caveat}"
disagreement:
  en: "The inspectors disagree on {label} {location} ({views}); the worst counts."
  ko: "{label} {location}의 판정이 점검자마다 다름({views}). 가장 나쁜 판정을 적용함."
safety: {en: "Safety grade: {grade}", ko: "안전성평가 등급: {grade}"}
rows:
  en: "Rows: {read} read, {used} used, {repaired} repaired, {unrecognised} unrecognised"
  ko: "조사표: {read}행 중 반영 {used}, 보수 완료 {repaired}, 미인식 {unrecognised}"
not_inspected: {en: "Not inspected: {members}", ko: "미점검: {members}"}
repairs: {en: "Repairs, first {shown} of {count}", ko: "보수 우선순위 ({count}건 중 {shown}건)"}
repair_columns: {en: Rank|Member|At|Grade|Method, ko: 순위|부재|위치|등급|공법}
question:
  en: "QUESTION: {where}{reason}"
  ko: "확인 요청: {where}{reason}"
standing_columns:
  en: "Member|At|Governing|By the rules|Range|Reason"
  ko: "부재|위치|적용 등급|규칙 등급|범위|근거"
