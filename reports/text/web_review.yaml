# The workbench: a bridge's page.
built: {en: "built {year}", ko: "{year}년 준공"}
inspect: {en: Inspect, ko: 점검 입력}
findings: {en: Findings, ko: 조사 내용}
not_latest: {en: A later inspection or revision exists., ko: 이후의 점검 또는 정정본이 있습니다.}
see_latest: {en: See the latest, ko: 최신 점검 보기}
approved_worse:
  en: "Until this inspection is approved, the list shows the worse result on record: grade {grade}, alerts: {count}."
  ko: "이 점검이 승인되기 전까지 목록에는 기록상 더 나쁜 결과({grade} 등급, 경보 {count}건)를 표시합니다."
vanished:
  en: "Defects from last time that are neither recorded again nor marked repaired ({count}):"
  ko: "지난 점검의 손상 중 다시 기록하지도, 보수 완료로 표시하지도 않은 것({count}건):"
system: {en: Load path, ko: 하중 경로}
safety: {en: Safety grade, ko: 안전성 등급}
actions: {en: What to do, ko: 조치 사항}
own_actions: {en: What this inspection alone would ask for, ko: 이번 점검만 반영한 조치 사항}
assumptions: {en: Assumptions, ko: 가정 사항}
sections: {en: Sections, ko: 바로 가기}

corrects: {en: "Correction: {reason}", ko: "정정 사유: {reason}"}
approved_by: {en: "Approved by {name} on {at}, with rule version {version}.", ko: "{at} {name} 승인 (규칙 버전 {version})"}
next_inspection: {en: Start the next inspection, ko: 다음 점검 시작}
start: {en: Start, ko: 시작}
correct: {en: Correct this inspection, ko: 이 점검 정정}
correction_reason: {en: "What is wrong with it?", ko: "정정 사유"}
correct_go: {en: Start a new revision, ko: 정정본 작성}
accept_provisional: {en: I accept that the grade is provisional., ko: 잠정 등급임을 확인했습니다.}
reviewed: {en: I have reviewed the findings and the grades., ko: 조사 내용과 등급을 검토했습니다.}
approve: {en: Approve and lock, ko: 승인하고 잠그기}
approve_help:
  en: "The findings, the rule version and the PDF can then never change. A correction is a new revision."
  ko: "승인 후에는 조사 내용, 규칙 버전, PDF를 바꿀 수 없으며 정정은 새 작성본으로 합니다."
in_en: {en: English, ko: 영문}
in_ko: {en: Korean, ko: 국문}
export: {en: Export the bridge (zip), ko: 교량 내보내기 (zip)}
archive: {en: Archive the bridge, ko: 보관함으로 옮기기}
unarchive: {en: Put it back on the list, ko: 목록으로 되돌리기}
archived: {en: "This bridge is archived: it is off the list, and all its records are kept.", ko: "보관된 교량입니다. 목록에는 나오지 않으며 기록은 모두 남아 있습니다."}

tree: {en: Fault tree, ko: 결함수}
share: {en: "weight {share}", ko: "가중치 {share}"}
governs: {en: "The load path is {grade}. It is governed by {member} {location}.", ko: "하중 경로의 등급은 {grade}이며, 지배 부재는 {member} {location}임."}
overrides: {en: Overrides, ko: 등급 조정}
no_overrides: {en: No grade is overridden., ko: 조정한 등급이 없습니다.}
whose: {en: Member (computed grade), ko: 대상 (산정 등급)}
your_grade: {en: Your grade, ko: 조정 등급}
reason: {en: Reason, ko: 사유}
override: {en: Override the grade, ko: 등급 조정}
withdraw: {en: Withdraw, ko: 철회}
history: {en: History of the final grade, ko: 종합등급 이력}

capacity: {en: Capacity, ko: 내하력}
forecast: {en: Forecast of the condition grade, ko: 상태등급 예측}
not_counted: {en: for comparison only, ko: 참고용}
no_forecast: {en: There is nothing to forecast from yet., ko: 예측에 쓸 조사 내용이 아직 없습니다.}
no_costs: {en: There is nothing to cost yet., ko: 비용을 산정할 내용이 아직 없습니다.}
repairs: {en: "Repairs, most pressing first", ko: 보수 항목 (우선순위순)}
policies: {en: "Policies over {years} years, discounted at {rate}", ko: "{years}년간 유지관리 전략별 비용 (할인율 {rate})"}
unsafe_policy: {en: Not allowed, ko: 허용 불가}

tab_verdict: {en: "Verdict", ko: "판정"}
tab_findings: {en: "Findings", ko: "조사 내용"}
tab_members: {en: "Members", ko: "부재"}
tab_map: {en: "Damage map", ko: "외관조사망도"}
tab_photos: {en: "Photos", ko: "사진"}
tab_outlook: {en: "Outlook", ko: "이력·예측"}
tab_repairs: {en: "Repairs", ko: "보수"}
tab_capacity: {en: "Capacity, tests", ko: "내하력·시험"}
tab_reports: {en: "Reports", ko: "보고서"}
statutory_grade: {en: "Statutory grade", ko: "법정 안전등급"}
score: {en: "score {score}", ko: "결함도 {score}"}
advised: {en: "advised", ko: "권고 기한"}
copy:
  en: "This seems to be a second copy of a bridge that is listed already."
  ko: "이미 등록된 교량을 다시 가져온 것으로 보입니다."
differs:
  en: "This inspection was approved as {approved}. Today's program gives the same findings {today} (alerts: {alerts}). The worse of the two is shown and listed, and the approved report is unchanged. Start a correction to review it again."
  ko: "이 점검은 {approved} 등급으로 승인되었으나, 현재 프로그램은 같은 조사 내용을 {today} 등급(경보 {alerts}건)으로 판정합니다. 둘 중 나쁜 쪽을 표시하며 승인된 보고서는 그대로입니다. 정정을 시작하여 다시 검토하세요."
as_approved:
  en: "This is the verdict that was approved. The rest of these pages is today's diagnosis."
  ko: "승인 당시의 판정입니다. 나머지 내용은 현재 프로그램의 진단 결과입니다."
spans_shown: {en: "Spans {first} to {last} of {count}", ko: "전체 {count}경간 중 {first}~{last}경간"}
no_alerts: {en: "No member has an alert in this inspection.", ko: "이번 점검에서 경보가 있는 부재가 없습니다."}
questions: {en: "Open questions", ko: "확인할 질문"}
more_questions: {en: "Further questions: {count}", ko: "그 밖의 질문 {count}건"}
to_know: {en: "Notes", ko: "참고 사항"}
override_open: {en: "Override a grade", ko: "등급 조정"}
override_short: {en: "Override", ko: "조정"}
has_lapsed:
  en: "The findings or the computed grade have changed since. It now counts only if it is the worse. Override it again, or withdraw it."
  ko: "조정 후 조사 내용이나 산정 등급이 바뀌어, 더 나쁜 등급일 때만 반영됩니다. 다시 조정하거나 철회하세요."
approve_open: {en: "Approve", ko: "승인"}
send_back: {en: "Send back", ko: "반려"}
send_back_go: {en: "Send it back", ko: "반려하기"}
send_back_help:
  en: "The inspector sees this, and your comments on single findings ({count}). Add those in the table of findings."
  ko: "점검자는 이 의견과 조사 내용별 의견({count}건)을 봅니다. 조사 내용별 의견은 조사 내용 표에서 남깁니다."
comments: {en: "Comments", ko: "검토 의견"}
handed_in_again: {en: "Handed in again", ko: "재제출됨"}

find: {en: "Member, location, defect, note or author", ko: "부재, 위치, 손상, 비고, 작성자"}
kind_damage: {en: "Defects or unrecognised", ko: "손상과 미인식 행"}
kind_all: {en: "Everything", ko: "전체"}
kind_grown: {en: "Grown", ko: "진전된 손상"}
kind_repaired: {en: "Repaired", ko: "보수 완료"}
kind_unrecognised: {en: "Unrecognised rows", ko: "미인식 행"}
kind_commented: {en: "With comments", ko: "의견 있음"}
number: {en: "No.", ko: "번호"}
sizes: {en: "Sizes", ko: "치수"}
source: {en: "Source row", ko: "출처 행"}
author: {en: "Author", ko: "작성자"}
on_site: {en: "Entered here", ko: "직접 입력"}
no_findings: {en: "No finding matches.", ko: "조건에 맞는 조사 내용이 없습니다."}
choose_all: {en: "Choose all", ko: "모두 선택"}
chosen: {en: "Chosen", ko: "선택"}
bulk_change: {en: "Change", ko: "바꿀 내용"}
bulk_text: {en: "Text, for a note, location, number or comment", ko: "비고, 위치, 부재 번호, 의견에 넣을 글"}
bulk_note: {en: "Set the note to the text", ko: "비고를 입력한 글로"}
bulk_location: {en: "Move to the location in the text", ko: "위치를 입력한 글로"}
bulk_unit: {en: "Set the member's number to the text", ko: "부재 번호를 입력한 글로"}
bulk_remove: {en: "Remove them", ko: "삭제"}
bulk_go: {en: "Apply", ko: "적용"}
comment_go: {en: "Comment", ko: "의견 남기기"}

tree_help:
  en: "A member shows its governing grade: the worst grade that any method gives it. The branches show the grades from the rules."
  ko: "부재에는 적용 등급(모든 방법 중 가장 나쁜 등급)을, 가지에는 규칙에 따른 등급을 표시합니다."
indices: {en: "Indices", ko: "지수"}
method_rules: {en: "Rules", ko: "규칙"}
method_scheme: {en: "Scheme's table", ko: "법정 기준표"}
method_doubt: {en: "Open question", ko: "미확인 사항"}
method_capacity: {en: "Capacity", ko: "내하력"}
method_reviewer: {en: "Reviewer", ko: "검토자"}
no_defects: {en: "No defect is recorded.", ko: "기록된 손상이 없습니다."}
no_photos: {en: "No finding has a photo.", ko: "사진이 있는 조사 내용이 없습니다."}
usual_upkeep: {en: "With usual upkeep", ko: "통상 유지관리 시"}
no_upkeep: {en: "With no upkeep", ko: "유지관리 없을 때"}
range: {en: "{low}% to {high}% range", ko: "{low}~{high}% 범위"}

no_repairs: {en: "No repair is needed.", ko: "필요한 보수가 없습니다."}
record_repair: {en: "Record a repair as done", ko: "보수 완료 기록"}
record_go: {en: "Record as done", ko: "완료로 기록"}
repair_help:
  en: "Tick a member to record its repair as done."
  ko: "부재를 선택하면 보수 완료를 기록할 수 있습니다."
repair_corrects:
  en: "This starts a new revision. The list shows the better grade once that is approved."
  ko: "새 정정본이 만들어지며, 승인된 뒤에 목록의 등급이 바뀝니다."
done_on: {en: "Done on", ko: "완료일"}
work_done: {en: "What was done", ko: "보수 내용"}
repaired_on: {en: "Repaired on {day}. {work}", ko: "{day} 보수 완료. {work}"}
repairs_done: {en: "Repairs done", ko: "완료한 보수"}

no_capacity_yet:
  en: "Load capacity is not assessed: there is no capacity file."
  ko: "내하력 파일이 없어 내하력은 평가하지 않았습니다."
capacity_files:
  en: "A capacity file (.yaml), and any records that it names"
  ko: "내하력 파일(.yaml)과 그 파일이 가리키는 계측 기록"
type_it: {en: "Type it here", ko: "직접 입력"}
example_capacity:
  en: "units:\n  stress: MPa\n  load: kN\ndesign_load: DB-24\nelements:\n  - name: bottom flange\n    strength: 315\n    dead_stress: 80\n    live_stress: 70\n    impact: 0.3"
  ko: "units:\n  stress: MPa\n  load: kN\ndesign_load: DB-24\nelements:\n  - name: 하부 플랜지\n    strength: 315\n    dead_stress: 80\n    live_stress: 70\n    impact: 0.3"
example_tests:
  en: "test,member,location,readings,cover\ncarbonation,pier,P1,12,50"
  ko: "시험,부재,위치,측정값,피복\n탄산화,교각,P1,12,50"
frequency: {en: "Enter a measured frequency", ko: "측정 고유진동수 입력"}
frequency_intact: {en: "Intact (Hz)", ko: "손상 전 (Hz)"}
frequency_measured: {en: "Measured (Hz)", ko: "측정값 (Hz)"}
tests: {en: "Material tests", ko: "재료시험"}
no_tests: {en: "There are no test readings.", ko: "재료시험 측정값이 없습니다."}
tests_file: {en: "A table of test readings", ko: "재료시험 측정값 표"}
files: {en: "Files", ko: "파일"}
other_files:
  en: "Other files, such as records or report.yaml"
  ko: "계측 기록, report.yaml 등 그 밖의 파일"

drafts:
  en: "Until the inspection is approved, its documents are marked as drafts."
  ko: "승인 전의 문서에는 초안 표시가 붙습니다."
form_standard: {en: "Safety diagnosis", ko: "안전진단 보고서"}
form_standard_help: {en: "The verdict and all that it rests on", ko: "판정과 그 근거"}
form_statutory: {en: "Statutory report", ko: "법정 보고서"}
form_statutory_help: {en: "In the form of the Korean facility safety act", ko: "시설물안전법에 따른 서식"}
form_notice: {en: "Notice of major defects", ko: "중대한 결함 통보서"}
form_notice_help: {en: "To the owner and the authority", ko: "관리주체와 관계 기관에 통보"}
form_results: {en: "Results workbook", ko: "결과 통합문서"}
form_results_help: {en: "Members, findings and quantities", ko: "부재, 조사 내용, 물량"}
form_maps: {en: "Damage maps", ko: "외관조사망도"}
form_maps_help: {en: "For CAD", ko: "CAD용"}
make_format: {en: "Make {format}", ko: "{format} 만들기"}
making: {en: "Making {format}…", ko: "{format} 만드는 중…"}
records: {en: "Records", ko: "기록"}
result_json: {en: "The result (JSON)", ko: "평가 결과 (JSON)"}

hand_in_sure: {en: "Hand it in as it is?", ko: "이대로 검토를 요청할까요?"}
unseen: {en: "Not inspected", ko: "미점검 부재"}
unseen_help:
  en: "These have no finding, and no reason why they could not be reached. They do not count as sound."
  ko: "조사 내용도 접근 불가 사유도 없는 부재입니다. 이상 없음으로 보지 않습니다."
unanswered: {en: "Members with defects from last time", ko: "지난 손상을 확인하지 않은 부재"}
unanswered_help:
  en: "Their defects are not marked as unchanged, grown, joined or repaired."
  ko: "변화 없음, 진전됨, 합쳐짐, 보수됨 중 어느 것으로도 표시하지 않았습니다."
keep_inspecting: {en: "Go on inspecting", ko: "점검 계속"}
hand_in_anyway: {en: "Hand it in as it is", ko: "이대로 요청"}

upload_sheet: {en: "Upload a sheet", ko: "조사표 올리기"}
upload_help:
  en: "A survey, a grade grid or a table of elements. You see what it would add before anything changes."
  ko: "외관조사표, 상태평가 결과표 또는 부재(element) 표를 올립니다. 반영하기 전에 추가될 내용을 먼저 보여 줍니다."
sheet_file:
  en: "CSV, Excel, ODS, Word, HWPX or element XML"
  ko: "CSV, Excel, ODS, Word, HWPX, 부재 XML"
see_preview: {en: "See what it adds", ko: "미리 보기"}
upload_pending: {en: "Not added yet", ko: "추가 전"}
upload_added: {en: "Added", ko: "추가됨"}
nothing_added_yet: {en: "Nothing has been added yet.", ko: "아직 추가한 내용은 없습니다."}
other_bridge:
  en: "This sheet names the bridge “{other}”, and this is “{name}”."
  ko: "이 조사표에 적힌 교량은 “{other}”인데, 이 교량은 “{name}”입니다."
is_this_bridge: {en: "The sheet is of {name} all the same.", ko: "{name}의 조사표가 맞습니다."}
other_date:
  en: "The sheet is dated {sheet}, and this inspection {inspected}."
  ko: "조사표의 날짜는 {sheet}인데 이 점검의 날짜는 {inspected}입니다."
cannot_be_added: {en: "The sheet cannot be added as it is.", ko: "이대로는 조사표를 추가할 수 없습니다."}
repeated:
  en: "Rows that say just what a finding of this inspection says already: {count}. They would count twice."
  ko: "이 점검에 이미 있는 내용과 같은 행이 {count}개 있으며, 추가하면 두 번 반영됩니다."
not_understood: {en: "What do these mean?", ko: "뜻을 지정하세요"}
mapping_help:
  en: "Your answers are kept for this bridge's later sheets."
  ko: "지정한 뜻은 이 교량의 다음 조사표에도 적용됩니다."
section_columns: {en: "Column", ko: "열 제목"}
section_members: {en: "Member", ko: "부재"}
section_locations: {en: "Location", ko: "위치"}
section_defects: {en: "Defect", ko: "손상"}
in_rows: {en: "rows: {count}", ko: "{count}개 행"}
read_again: {en: "Read it again", ko: "다시 읽기"}
will_add: {en: "What it will add", ko: "추가될 내용"}
row: {en: "Row", ko: "행"}
rows_read: {en: "Rows", ko: "읽은 행"}
rows_used: {en: "Used", ko: "사용"}
rows_repaired: {en: "Repaired", ko: "보수 완료"}
rows_unrecognised: {en: "Unrecognised", ko: "미인식"}
add_rows: {en: "Add to the inspection", ko: "점검에 추가"}
give_up: {en: "Do not add it", ko: "추가하지 않음"}
how_read: {en: "How it was read", ko: "읽은 방식"}
uploaded:
  en: "{name} uploaded {file} (entries: {count})."
  ko: "{name} 님이 {file}(항목 {count}개)을(를) 올렸습니다."
undo_upload: {en: "Undo the upload", ko: "올리기 취소"}
undo_go: {en: "Take it out", ko: "모두 빼기"}
undo_help:
  en: "This takes out all that {file} added (entries: {count}), with any changes to them since."
  ko: "{file}이(가) 추가한 항목 {count}개를 이후의 수정 내용과 함께 모두 뺍니다."

column_member: {en: "member", ko: "부재"}
column_part: {en: "part of the member", ko: "세부 부재"}
column_location: {en: "location", ko: "위치"}
column_member_number: {en: "member's number", ko: "부재 번호"}
column_face: {en: "face", ko: "면"}
column_spot: {en: "place on the member", ko: "부재 내 위치"}
column_along: {en: "distance along", ko: "종방향 거리"}
column_across: {en: "distance across", ko: "횡방향 거리"}
column_station: {en: "station", ko: "측점"}
column_defect_number: {en: "defect's number", ko: "손상 번호"}
column_serial: {en: "running number", ko: "연번"}
column_defect: {en: "defect", ko: "손상"}
column_detail: {en: "detail of the defect", ko: "손상 상세"}
column_state: {en: "state", ko: "상태"}
column_defect_part: {en: "part with the defect", ko: "손상 부위"}
column_severity: {en: "severity", ko: "심각도"}
column_extent: {en: "extent", ko: "범위"}
column_exposure: {en: "exposure", ko: "노출"}
column_confidence: {en: "confidence", ko: "확신 정도"}
column_grade: {en: "grade", ko: "등급"}
column_beta: {en: "reliability index", ko: "신뢰도 지수"}
column_crack_width: {en: "crack width", ko: "균열폭"}
column_length: {en: "length", ko: "길이"}
column_width: {en: "width", ko: "너비"}
column_depth: {en: "depth", ko: "깊이"}
column_size: {en: "size", ko: "규모"}
column_count: {en: "count", ko: "개소"}
column_area: {en: "area", ko: "면적"}
column_quantity: {en: "quantity", ko: "물량"}
column_unit: {en: "unit", ko: "단위"}
column_share: {en: "share of the member", ko: "면적률"}
column_previous_crack_width: {en: "crack width last time", ko: "전회 균열폭"}
column_previous_length: {en: "length last time", ko: "전회 길이"}
column_previous_width: {en: "width last time", ko: "전회 너비"}
column_previous_count: {en: "count last time", ko: "전회 개소"}
column_previous_area: {en: "area last time", ko: "전회 면적"}
column_previous_quantity: {en: "quantity last time", ko: "전회 물량"}
column_growth: {en: "growth", ko: "진전 여부"}
column_repaired: {en: "repaired", ko: "보수 여부"}
column_repair_date: {en: "date of repair", ko: "보수일"}
column_status: {en: "status", ko: "진행 상태"}
column_wording: {en: "inspector's words", ko: "원문 표현"}
column_note: {en: "note", ko: "비고"}
column_photo: {en: "photo", ko: "사진"}
column_caption: {en: "caption", ko: "사진 설명"}
column_inspector: {en: "inspector", ko: "점검자"}
column_bridge: {en: "bridge", ko: "교량명"}
column_date: {en: "date", ko: "조사일"}
column_unseen: {en: "why not seen", ko: "미점검 사유"}
column_unread: {en: "no evidence (not read)", ko: "읽지 않음"}
test_carbonation: {en: "Carbonation", ko: "탄산화"}
test_chloride: {en: "Chloride", ko: "염화물"}
test_freeboard: {en: "Freeboard", ko: "여유고"}
test_count: {en: "the worst of {count}", ko: "{count}건 중 최저"}
tests_from:
  en: "The readings are in {file}. The statutory report gives each of them."
  ko: "측정값은 {file}에 있으며, 법정 보고서에 모두 실립니다."
size_crack: {en: "{size} mm wide", ko: "폭 {size} mm"}
size_depth: {en: "{size} mm deep", ko: "깊이 {size} mm"}
size_count: {en: "{size} places", ko: "{size}개소"}
size_each: {en: "count {size}", ko: "{size}개"}
size_total: {en: "{size} in all", ko: "총 {size}"}
column_section: {en: "heading of a section", ko: "구간 제목"}
record_holds:
  en: "This is the result on record. It holds until this inspection is approved."
  ko: "기록상의 결과이며, 이번 점검이 승인될 때까지 유지됩니다."
this_gives: {en: "This inspection alone gives {grade}.", ko: "이번 점검만으로는 {grade} 등급입니다."}
count_again: {en: "Count the repeated rows again.", ko: "중복된 행도 다시 반영합니다."}
ask_area:
  en: "What is the surface area of the {label} at {location}? The estimate of {area:size3} m² gives {grade}. The true area may give {low} to {high}."
  ko: "{label} {location}의 표면적은 얼마입니까? 추정 면적 {area:size3} m²로는 {grade} 등급이고, 실제 면적에 따라 {low}~{high} 등급이 될 수 있습니다."
ask_count:
  en: "How many members of this kind ({label}) are there at {location}? An estimate gives {grade}. The true number and size may give {low} to {high}."
  ko: "{label} {location}은(는) 몇 개입니까? 추정값으로는 {grade} 등급이고, 실제 개수와 크기에 따라 {low}~{high} 등급이 될 수 있습니다."
ask_unit:
  en: "Which {label} at {location} is damaged? Spread over all {count}, the damage gives {grade}. On one of them it gives {high}."
  ko: "{label} {location}의 손상은 몇 번 부재에 있습니까? {count}개 전체에 분포하면 {grade} 등급, 한 부재에 집중되면 {high} 등급입니다."
ask_material:
  en: "What is the {kind} made of? It was graded as {taken}, but it has a defect of the other material: {defect}."
  ko: "{kind}의 재료는 무엇입니까? {taken}(으)로 보고 평가했으나 다른 재료의 손상({defect})이 기록되어 있습니다."
unit_number: {en: "Its number, if you mean only one", ko: "부재 번호 (하나만 조정할 때)"}
by_unnamed: {en: "The reviewer gives this grade: {reason}", ko: "검토자의 판정: {reason}"}
ask_state: {en: "{defect}: {ask}", ko: "{defect}: {ask}"}
