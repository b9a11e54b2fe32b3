# The workbench: the expert's pages.
draft: {en: "Draft of version {number}", ko: "버전 {number} 초안"}
in_force: {en: "Version {number} is in force", ko: "버전 {number} 적용 중"}
saved: {en: "Saved by {name}, {at}. Not in force yet.", ko: "{at} {name} 저장. 아직 적용 전입니다."}
no_draft: {en: "An edit starts a draft. No grade changes until that is published.", ko: "수정하면 초안이 만들어지며, 게시하기 전에는 등급이 바뀌지 않습니다."}
unsaved: {en: "Not saved: the server did not answer.", ko: "서버가 응답하지 않아 저장하지 못했습니다."}
check_passed: {en: The check finds nothing wrong., ko: 규칙 검사에서 문제를 찾지 못했습니다.}
check_found: {en: "Problems that the check finds: {count}", ko: "규칙 검사에서 찾은 문제 {count}건"}
line: {en: "line {number}", ko: "{number}행"}
kind_gap: {en: Gap, ko: 규칙 공백}
kind_contradiction: {en: Contradiction, ko: 규칙 모순}
kind_duplicate: {en: Duplicate, ko: 규칙 중복}
kind_never_fires: {en: Never fires, ko: 작동하지 않는 규칙}
kind_unused_term: {en: Unused term, ko: 쓰이지 않는 용어}
kind_monotonicity: {en: Broken trend, ko: 단조성 위반}
kind_failed_case: {en: Failed case, ko: 시험 사례 불일치}
kind_invalid: {en: Invalid, ko: 파일 오류}
to_publish: {en: Go on to publish, ko: 게시하러 가기}
note: {en: "What changed, and why", ko: 변경 내용과 사유}
publish: {en: Publish, ko: 게시}
publish_help:
  en: "Inspections that are not approved are graded again. Approved reports never change."
  ko: "승인 전인 점검은 등급을 다시 산정합니다. 승인된 보고서는 바뀌지 않습니다."
discard: {en: Discard the draft, ko: 초안 폐기}
discard_sure: {en: "Yes, discard it", ko: 폐기합니다}

terms_and_tables: {en: Terms and rule tables, ko: 용어와 규칙표}
weights: {en: Weights, ko: 가중치}
own: {en: Changed, ko: 수정됨}
defect_weights: {en: Weights of defects, ko: 손상별 가중치}
defect_help: {en: "How far each defect bears on safety: above 0, and at most 1.", ko: "각 손상이 안전에 미치는 정도 (0 초과 1 이하)"}
importance: {en: "Members: {type}", ko: "부재 구성: {type}"}
importance_help: {en: Only the proportions count., ko: 값의 비율만 반영됩니다.}
other_files: {en: The knowledge base as text, ko: 지식베이스 원문 편집}
as_text: {en: Edit as text, ko: 원문 편집}
text: {en: The file's text (YAML), ko: 파일 내용 (YAML)}
surfaces: {en: What the rules answer, ko: 응답 곡면}
show_weights: {en: Show each rule's weight, ko: 규칙별 가중치 표시}
weight: {en: Weight, ko: 가중치}
sentences: {en: "Rules, each with its weight", ko: 규칙과 가중치}
unshown: {en: "Further rules, which can be edited as text: {count}", ko: "나머지 규칙 {count}개는 원문 편집에서 고칠 수 있습니다."}
terms_of: {en: "Terms of {variable}", ko: "{variable} 용어"}
shape_triangle: {en: "Triangle: left foot, top, right foot", ko: "삼각형: 왼쪽 끝, 꼭짓점, 오른쪽 끝"}
shape_trapezoid: {en: "Trapezoid: left foot, left top, right top, right foot", ko: "사다리꼴: 왼쪽 끝, 윗변 시작, 윗변 끝, 오른쪽 끝"}

versions: {en: Versions, ko: 버전 이력}
version: {en: "Version {number}", ko: "버전 {number}"}
shipped: {en: The rules as they are shipped., ko: 기본 제공 규칙}
state_active: {en: In force, ko: 적용 중}
state_imported: {en: Came with an imported bridge, ko: 가져온 교량의 규칙}
go_back: {en: Go back to this, ko: 이 버전으로 복원}

impact: {en: Which bridges would change, ko: 등급이 바뀌는 교량}
compared: {en: "Bridges compared: {done:num} of {total:num}.", ko: "교량 {total:num}개 중 {done:num}개를 비교했습니다."}
none_changes: {en: No grade would change., ko: 등급이 바뀌는 교량이 없습니다.}
stays: {en: "Approved: its report stays", ko: 승인된 보고서는 유지}
members_change: {en: "Members that change: {count}", ko: "등급이 바뀌는 부재 {count}개"}
alerts_lost: {en: "Alerts that would no longer be raised: {members}.", ko: "사라지는 경보: {members}"}
alerts_gained: {en: "New alerts: {members}.", ko: "새로 생기는 경보: {members}"}

fit: {en: Fit to the reviewers' overrides, ko: 검토자 조정 등급으로 보정}
fit_help:
  en: "Tunes the draft's terms, rules and weights towards the grades that reviewers gave. With few overrides it moves little."
  ko: "검토자가 조정한 등급에 맞게 초안의 용어, 규칙, 가중치를 보정합니다. 조정 사례가 적으면 거의 바뀌지 않습니다."
fit_go: {en: Fit the draft, ko: 초안 보정}
fitted: {en: "Overrides used: {count}. Any change is now in the draft.", ko: "조정 등급 {count}건을 사용했습니다. 바뀐 내용이 있으면 초안에 반영됩니다."}
agreement: {en: "Agreement (cases: {count})", ko: "일치도 (사례 {count}건)"}
before: {en: Before, ko: 보정 전}
after: {en: After*, ko: 보정 후*}
after_note: {en: "* Cross-validated: each case is answered by a fit that has not seen it.", ko: "* 교차검증 결과: 각 사례를 학습에서 뺀 상태로 평가함."}
exact: {en: Same grade, ko: 등급 일치}
within_one: {en: Within one grade, ko: 한 등급 이내}
too_optimistic: {en: Too optimistic, ko: 과대평가}
kappa: {en: Weighted kappa, ko: 가중 카파}
changes: {en: "Changes: {count}", ko: "변경 {count}건"}

differences: {en: "What it changes", ko: "변경 내용"}
against: {en: "Compared with", ko: "비교 대상"}
compare: {en: "Compare", ko: "비교"}
lines: {en: "Line by line", ko: "줄 단위로 보기"}
no_difference: {en: "The two versions are the same.", ko: "두 버전이 같습니다."}
no_note: {en: "draft", ko: "초안"}
file_assessment: {en: "Settings of the assessment", ko: "평가 설정"}
file_defects: {en: "Defects and their weights", ko: "손상 목록과 가중치"}
file_grades: {en: "The scale of grades", ko: "등급 체계"}
file_members: {en: "Kinds of member", ko: "부재 종류"}
file_repairs: {en: "Repair methods", ko: "보수 공법"}
file_survey: {en: "How sizes are judged", ko: "측정값 판정 기준"}
file_states: {en: "States of defects", ko: "손상 상태"}
file_families: {en: "Families of defects", ko: "손상 분류"}
file_element_rating: {en: "NBI rating from elements", ko: "부재 물량에 따른 NBI 등급"}
file_element_severe: {en: "NBI rating with a severe element", ko: "심각한 부재가 있을 때의 NBI 등급"}
file_service_capacity: {en: "Classes of service capacity", ko: "공용 내하력의 등급"}
