# The workbench: the inspector's page. Its scripts fill the {fields}, so these take no format.
inspection: {en: Inspection, ko: 점검}
to_bridge: {en: Results, ko: 평가 결과}
needs_script: {en: This page needs JavaScript., ko: 이 페이지에는 JavaScript가 필요합니다.}
not_kept:
  en: "With no signal, this page will not open again after a reload: that needs HTTPS. Saved findings stay on this device all the same."
  ko: "HTTPS 연결이 아니어서, 통신이 끊긴 상태로 새로 고치면 이 페이지가 열리지 않습니다. 저장한 내용은 기기에 그대로 남습니다."
no_member: {en: Choose a member on the elevation., ko: 측면도에서 부재를 선택하세요.}
connected: {en: All saved, ko: 모두 저장됨}
connected_waiting: {en: "Changes not sent yet: {count}", ko: "미전송 {count}건"}
offline: {en: "No signal. You can keep working.", ko: "연결 없음. 계속 작업할 수 있습니다."}
offline_waiting: {en: "No signal. Kept on this device: {count}", ko: "연결 없음. {count}건을 기기에 보관 중"}
signed_out: {en: You are signed out., ko: 로그아웃 상태입니다.}
signed_out_waiting: {en: "Sign in to send. Kept on this device: {count}", ko: "로그인하면 전송합니다. {count}건 보관 중"}
not_sent: {en: Not sent yet, ko: 미전송}
needs_signal: {en: "That needs the server. Try again when there is a signal.", ko: "서버 연결이 필요합니다. 연결된 뒤 다시 시도하세요."}
not_saved: {en: "Not saved: this browser cannot store it. Free some space, or leave private browsing.", ko: "브라우저에 저장하지 못했습니다. 저장 공간을 확보하거나 비공개 모드를 끄세요."}

grade_later: {en: The grade follows once this is sent., ko: 전송 후 등급을 산정합니다.}
last_time: {en: "Last time {date}", ko: "지난 점검 {date}"}
this_time: {en: This time, ko: 이번 점검}
change: {en: Change, ko: 수정}
mark_repaired: {en: Repaired, ko: 보수됨}
remove: {en: Remove, ko: 삭제}
removed: {en: Removed, ko: 삭제됨}
no_defect: {en: No defect, ko: 손상 없음}
graded: {en: "graded {grade}", ko: "직접 등급 {grade}"}
repaired: {en: Repaired, ko: 보수 완료}
remaining: {en: "Still to inspect: {count}", ko: "미점검 부재 {count}개"}
hand_in: {en: Hand in for review, ko: 검토 요청}

member: {en: Member, ko: 부재}
location: {en: Location, ko: 위치}
defect: {en: Defect, ko: 손상 종류}
choose: {en: Choose…, ko: 선택…}
other_defects: {en: Other defects, ko: 그 밖의 손상}
crack_width_mm: {en: Crack width, ko: 균열폭}
length_m: {en: Length, ko: 길이}
width_m: {en: Width, ko: 너비}
depth_mm: {en: Depth, ko: 깊이}
count: {en: Count, ko: 개소}
area_m2: {en: Total area, ko: 총면적}
share_percent: {en: Share of member, ko: 면적률}
quantity: {en: Sheet's total, ko: 조사표 물량}
confidence: {en: Confidence, ko: 확신 정도}
short_severity: {en: Severity, ko: 심각도}
short_extent: {en: Extent, ko: 범위}
short_exposure: {en: Exposure, ko: 노출}
short_confidence: {en: Confidence, ko: 확신}
photo: {en: Photo, ko: 사진}
bad_photo: {en: "{name} is not a JPEG, PNG, WebP or HEIC photo, or is too large.", ko: "{name}: JPEG, PNG, WebP, HEIC 사진이 아니거나 용량이 너무 큽니다."}
note: {en: Note, ko: 비고}
direct_grade: {en: Direct grade, ko: 직접 등급}
incomplete: {en: "Choose the defect, and judge or measure it.", ko: "손상 종류를 고르고, 판정하거나 측정값을 입력하세요."}
bridge_would_be: {en: "Bridge: {grade}.", ko: "종합등급 {grade}."}

upload: {en: Upload, ko: 올리기}
rows: {en: "Unrecognised rows: {count}", ko: "인식하지 못한 행 {count}개"}
rows_help: {en: The grade is provisional until each is settled or set aside., ko: 모두 확정하거나 제외하기 전까지 등급은 잠정치입니다.}
settle: {en: Settle, ko: 확정}
set_aside: {en: Set aside, ko: 제외}
alike: {en: "Also the other rows with these words: {count}", ko: "같은 표현의 다른 행 {count}개에도 적용"}

conflict: {en: "{place}: {name} changed this finding first.", ko: "{place}: {name} 님이 먼저 수정했습니다."}
yours: {en: Yours, ko: 내 입력}
keep_mine: {en: Keep mine, ko: 내 입력으로 저장}
keep_theirs: {en: Keep theirs, ko: 상대 입력 유지}
send_again: {en: Send again, ko: 다시 전송}
discard: {en: Discard, ko: 버리기}
discard_sure: {en: "Discard this for good? It is nowhere else.", ko: "버리면 되돌릴 수 없습니다. 버릴까요?"}
locked:
  en: "The inspection was approved before these findings ({count}) arrived. They are kept on this device."
  ko: "조사 내용 {count}건이 전송되기 전에 점검이 승인되었습니다. 내용은 이 기기에 보관 중입니다."
to_correction: {en: Send them to a correction, ko: 정정본에 반영}
late_findings: {en: Findings arrived from the field after approval., ko: 승인 후 현장 조사 내용이 추가로 접수됨.}

span: {en: "Span", ko: "경간"}
span_of: {en: "Span {number} of {count}", ko: "{number}경간 / 전체 {count}"}
span_before: {en: "The span before", ko: "이전 경간"}
span_after: {en: "The next span", ko: "다음 경간"}
on_to: {en: "On to span {number}", ko: "{number}경간으로"}
rest_sound: {en: "The rest of this span is sound", ko: "이 경간의 나머지는 이상 없음"}
rest_saved: {en: "Span {number}: the rest is sound", ko: "{number}경간: 나머지 이상 없음"}
others_sound: {en: "The rest is sound", ko: "나머지 이상 없음"}
other_member: {en: "Another member…", ko: "그 밖의 부재…"}
whole_bridge: {en: "Whole bridge", ko: "교량 전체"}
unusual_here: {en: "Unusual here", ko: "이 부재에 드문 손상"}
could_not_reach: {en: "Could not reach it", ko: "접근 불가"}
not_reached: {en: "Not reached", ko: "접근 불가"}
why_not_reached: {en: "Why could you not inspect it?", ko: "점검하지 못한 사유"}
reason_water: {en: "Under water", ko: "수중에 있음"}
reason_height: {en: "Too high, with no access", ko: "높아서 접근 장비 필요"}
reason_buried: {en: "Buried", ko: "땅에 묻혀 있음"}
reason_traffic: {en: "Traffic", ko: "차량·열차 통행"}
reason_covered: {en: "Covered or overgrown", ko: "마감재나 수목에 가려짐"}
other_reason: {en: "Another reason", ko: "그 밖의 사유"}
tap_to_save: {en: "Tap where it is, and it is saved", ko: "손상 위치를 누르면 저장됩니다"}
tap_to_place: {en: "Tap where it is", ko: "손상 위치를 누르세요"}
on_member: {en: "Place on the member", ko: "부재 내 위치"}
not_placed: {en: "No position", ko: "위치 미지정"}
unit: {en: "Number", ko: "부재 번호"}
save: {en: "Save", ko: "저장"}
save_for_all: {en: "Save for all {count}", ko: "{count}개 모두에 저장"}
saved: {en: "Saved", ko: "저장됨"}
undo: {en: "Undo", ko: "되돌리기"}
add_to_it: {en: "Add to it", ko: "내용 추가"}
sizes_and_more: {en: "Sizes", ko: "치수"}
more: {en: "More", ko: "더 보기"}
half_entered: {en: "Half entered: {finding}", ko: "입력 중: {finding}"}
go_on: {en: "Go on", ko: "이어서 입력"}
drafts_left:
  en: "Half-entered findings on this device: {count}. They are not part of the inspection. Hand it in all the same?"
  ko: "이 기기에 입력 중인 내용이 {count}건 있으며 점검에 포함되지 않습니다. 그래도 검토를 요청할까요?"
from_last_time: {en: "{count} from last time", ko: "지난 손상 {count}건"}
unchanged: {en: "Unchanged", ko: "변화 없음"}
grown: {en: "Grown", ko: "진전됨"}
joined: {en: "Joined", ko: "합쳐짐"}
defect_number: {en: "Defect number (3+7 if two have joined)", ko: "손상번호 (둘이 합쳐졌으면 3+7)"}
all_of_them: {en: "All {count} at once, or tick some", ko: "{count}건 모두 한 번에 (일부만 하려면 선택)"}
ticked: {en: "The {count} that are ticked", ko: "선택한 {count}건"}
answered: {en: "{answer}: {count}", ko: "{answer}: {count}건"}
photo_help:
  en: "Tap a photo to give it a caption and an arrow."
  ko: "사진을 누르면 설명과 화살표를 넣을 수 있습니다."
arrow_help: {en: "Drag to draw an arrow.", ko: "끌어서 화살표를 그리세요."}
caption: {en: "Caption", ko: "사진 설명"}
no_arrow: {en: "No arrow", ko: "화살표 삭제"}
done: {en: "Done", ko: "완료"}
alerts: {en: "Alerts: {count}", ko: "경보 {count}건"}
questions: {en: "Questions: {count}", ko: "질문 {count}건"}
comments: {en: "Reviewer's comments: {count}", ko: "검토 의견 {count}건"}
not_graded: {en: "Cannot be graded", ko: "등급 산정 불가"}
answer: {en: "Answer", ko: "답변"}
as_read: {en: "It is right as it stands", ko: "지금 내용이 맞음"}
open_finding: {en: "Open the finding", ko: "조사 내용 열기"}
later: {en: "Later", ko: "나중에"}
member_area: {en: "The member's surface (m²)", ko: "부재 표면적 (m²)"}
open_description: {en: Edit the bridge's description, ko: 교량 제원 수정}
local_user: {en: Local user, ko: 로컬 사용자}
