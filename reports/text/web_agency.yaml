# The workbench: the overview, imports, bridges known by an inventory, the plan, and accounts.
welcome: {en: "No bridges yet", ko: "등록된 교량이 없습니다"}
welcome_help:
  en: "Import your inventory to see the whole network, or start with one bridge."
  ko: "교량 목록을 가져와 전체 현황을 보거나, 교량 하나로 시작하세요."
total: {en: "Bridges: {total:,}", ko: "교량 {total:,}개"}
total_listed:
  en: "Bridges: {total:,}. Known only by an inventory's row: {listed:,}."
  ko: "교량 {total:,}개 (목록 자료만 있는 교량 {listed:,}개)"
find: {en: "Find a bridge", ko: "교량 찾기"}
see_all: {en: "See all", ko: "모두 보기"}
undated: {en: "undated: {count:,}", ko: "기한 미정 {count:,}개 별도"}
sent_back: {en: "sent back: {count:,}", ko: "반려 {count:,}개 별도"}
map: {en: "Map", ko: "지도"}
map_help: {en: "Each circle has the colour of its worst bridge.", ko: "원의 색은 그 안에서 가장 나쁜 등급입니다."}
no_positions: {en: "No bridge has a position yet.", ko: "좌표가 있는 교량이 없습니다."}
zoom_in: {en: "Zoom in", ko: "확대"}
zoom_out: {en: "Zoom out", ko: "축소"}
none_pressing:
  en: "No bridge needs urgent work, a restriction or closing."
  ko: "긴급 조치, 사용제한, 사용금지가 필요한 교량이 없습니다."
grades: {en: "Grades", ko: "등급 분포"}
due: {en: "Due next", ko: "점검 기한순"}
none_due: {en: "No inspection has a date yet.", ko: "기한이 정해진 점검이 없습니다."}
plan_invitation:
  en: "See what a budget does to these grades."
  ko: "예산에 따라 등급이 어떻게 달라지는지 확인하세요."
differs: {en: "Needs a second look", ko: "재검토 필요"}
copy: {en: "Perhaps a copy", ko: "중복 가능성"}

inventory: {en: "An inventory of many bridges", ko: "교량 목록 자료"}
inventory_help:
  en: "The Korean standard list, NBI, SNBI, element data, or your own table of ratings. A bridge that is listed already takes its newer row."
  ko: "전국교량표준데이터, NBI, SNBI, 부재 자료 또는 자체 등급표를 가져옵니다. 이미 등록된 교량은 더 새로운 행으로 갱신합니다."
inventory_files: {en: "One file or several", ko: "파일 (여러 개 가능)"}
inventory_more: {en: "If the file does not say", ko: "파일에 없는 정보 지정"}
scale: {en: "Rating scale", ko: "등급 체계"}
scale_korean: {en: "Korean grades", ko: "국내 등급"}
scale_nbi: {en: "NBI ratings", ko: "NBI 등급"}
scale_element: {en: "condition states", ko: "부재 상태 구분"}
scale_index: {en: "index", ko: "상태 지수"}
from_file: {en: "As the file shows", ko: "파일에 따름"}
year: {en: "Year of inspection", ko: "점검 연도"}
import_inventory: {en: "Import the inventory", ko: "목록 가져오기"}
import_bridge: {en: "Import the bridge", ko: "교량 가져오기"}
imported: {en: "Imported {files}", ko: "{files} 가져오기 완료"}
rows_read: {en: "Rows read", ko: "읽은 행"}
added: {en: "Bridges added", ko: "추가한 교량"}
updated: {en: "Updated", ko: "갱신"}
unchanged: {en: "Listed already", ko: "변경 없음"}
set_aside: {en: "Rows set aside", ko: "제외한 행"}
there_already:
  en: "Bridges that were listed already, and were not added again: {count:,}."
  ko: "이미 등록되어 있어 다시 추가하지 않은 교량 {count:,}개."
to_overview: {en: "See the network", ko: "현황 보기"}
already_listed:
  en: "{name} seems to be listed already, so nothing was imported."
  ko: "{name}은(는) 이미 등록된 것으로 보여 가져오지 않았습니다."
open_it: {en: "Open that bridge", ko: "해당 교량 열기"}
import_again:
  en: "It is another bridge, or I want a copy. Import it all the same."
  ko: "다른 교량이거나 사본이 필요하므로 그대로 가져옵니다."

complete: {en: "Describe and inspect", ko: "제원 입력하고 점검"}
complete_help:
  en: "The form is filled from the inventory. Choose the type, and give the length of each span."
  ko: "목록 자료의 내용을 미리 채웠습니다. 형식을 선택하고 경간별 길이를 입력하세요."
listed_length: {en: "Listed length (m)", ko: "목록의 연장 (m)"}
listed_spans: {en: "Listed spans", ko: "목록의 경간 수"}
listed_type: {en: "Listed type", ko: "목록의 형식"}
only_listed:
  en: "All that is known of this bridge is its row in {file}. Its grade is that row's rating, not a diagnosis."
  ko: "이 교량은 {file}의 한 행으로만 알려져 있습니다. 등급은 그 행의 값이며 진단 결과가 아닙니다."
holds_rating:
  en: "The inventory {file} rates this bridge {grade}. That rating holds until a later inspection of all load-bearing members is approved."
  ko: "교량 목록 자료 {file}의 등급은 {grade}입니다. 그 이후 날짜로 주요 부재 전체를 점검하여 승인할 때까지 이 등급이 유지됩니다."
holds_rating_foundations:
  en: "The inventory {file} rates this bridge {grade}, and the foundations may be the cause. That rating holds until a later inspection of all load-bearing members, with every foundation, is approved and is not provisional."
  ko: "교량 목록 자료 {file}의 등급은 {grade}이며, 기초가 원인일 수 있습니다. 그 이후 날짜로 모든 기초와 주요 부재를 점검하여 잠정이 아닌 결과로 승인할 때까지 이 등급이 유지됩니다."
holds_closed:
  en: "The inventory lists this bridge as closed to vehicles, whatever its grade. That holds until an inventory says otherwise."
  ko: "교량 목록 자료에 차량 통행 금지로 기록되어 있습니다. 등급과 관계없이 새 자료에서 해제될 때까지 유지됩니다."
holds_posted:
  en: "The inventory lists a load limit on this bridge. That holds until an inventory says otherwise."
  ko: "교량 목록 자료에 하중 제한이 기록되어 있습니다. 새 자료에서 해제될 때까지 유지됩니다."
holds_scour:
  en: "The inventory lists this bridge as scour-critical. That holds until an inventory says otherwise."
  ko: "교량 목록 자료에 세굴 취약 교량으로 기록되어 있습니다. 새 자료에서 해제될 때까지 유지됩니다."
its_rating: {en: "Its rating", ko: "목록의 등급"}
its_row: {en: "What the inventory says", ko: "목록 자료의 내용"}
record_number: {en: "Number", ko: "번호"}
record_route: {en: "Route", ko: "노선"}
record_address: {en: "Address", ko: "소재지"}
record_region: {en: "Region", ko: "지역"}
record_owner: {en: "Owner", ko: "관리주체"}
record_type_written: {en: "Type", ko: "형식"}
record_built: {en: "Year built", ko: "준공연도"}
record_rebuilt: {en: "Year rebuilt", ko: "개축연도"}
record_length_m: {en: "Length (m)", ko: "연장 (m)"}
record_width_m: {en: "Width (m)", ko: "교폭 (m)"}
record_spans: {en: "Spans", ko: "경간 수"}
record_lanes: {en: "Lanes", ko: "차로 수"}
record_design_load: {en: "Design load", ko: "설계하중"}
record_traffic: {en: "Vehicles a day", ko: "일교통량 (대)"}
record_truck_share: {en: "Trucks", ko: "화물차 비율"}
record_detour_km: {en: "Detour (km)", ko: "우회 거리 (km)"}
record_deck: {en: "Deck", ko: "바닥판"}
record_superstructure: {en: "Superstructure", ko: "상부구조"}
record_substructure: {en: "Substructure", ko: "하부구조"}
record_culvert: {en: "Culvert", ko: "암거"}
record_status: {en: "Status", ko: "통행 상태"}
record_latitude: {en: "Latitude (°)", ko: "위도 (°)"}
record_longitude: {en: "Longitude (°)", ko: "경도 (°)"}
record_row: {en: "Row in the file", ko: "파일의 행"}

plan: {en: "Budget plan", ko: "예산 계획"}
plan_help:
  en: "Which bridges to repair in which year, for the most risk removed within the budget."
  ko: "예산 안에서 위험을 가장 많이 줄이도록 연도별 보수 대상을 정합니다."
nothing_to_plan: {en: "There are no bridges to plan for yet.", ko: "계획할 교량이 아직 없습니다."}
budget: {en: "Budget a year ({unit})", ko: "연간 예산 ({unit})"}
years: {en: "Years", ko: "계획 기간 (년)"}
run: {en: "Plan again", ko: "다시 계획"}
works: {en: "Works", ko: "공사 건수"}
spent: {en: "for {amount}", ko: "총 {amount}"}
poor_after: {en: "Poor after {years} years", ko: "{years}년 뒤 불량 비율"}
poor_beside: {en: "{today} today; {nothing} with no work", ko: "현재 {today}, 보수하지 않으면 {nothing}"}
alerts_left: {en: "Alerts not paid for", ko: "예산이 없는 경보 교량"}
alerts_beside:
  en: "of {count:,}. Put off to a later year: {later:,}"
  ko: "전체 {count:,}개 중. 2년차 이후에 보수: {later:,}개"
backlog_after: {en: "Backlog after {years} years", ko: "{years}년 뒤 미보수 물량"}
backlog_beside: {en: "{unit}. Today: {today}", ko: "{unit}. 현재 {today}"}
poor_by_year: {en: "Share of poor bridges, by year", ko: "연차별 불량 교량 비율"}
this_plan: {en: "This plan", ko: "이 계획"}
worst_first: {en: "Worst first", ko: "나쁜 순으로 보수"}
do_nothing: {en: "No work", ko: "보수 안 함"}
by_year: {en: "Year by year", ko: "연차별 내역"}
in_year: {en: "Year", ko: "연차"}
cost: {en: "Spent", ko: "집행액"}
reserve: {en: "Reserve", ko: "예비비"}
backlog: {en: "Backlog", ko: "미보수 물량"}
left_out: {en: "Alerts that the budget does not cover", ko: "예산으로 감당하지 못하는 경보"}
programme: {en: "Programme", ko: "보수 계획"}
first_shown: {en: "The first {count:,} are shown.", ko: "처음 {count:,}건만 표시합니다."}
work_repair: {en: "Repair", ko: "보수"}
work_protect: {en: "Scour protection", ko: "세굴 방호"}
work_replace: {en: "Replacement", ko: "개축"}
alert: {en: "Alert", ko: "경보"}

add_account: {en: "Add an account", ko: "계정 추가"}
roles: {en: "Roles", ko: "역할"}
may_inspector: {en: "records findings and describes bridges", ko: "조사 내용과 교량 제원 입력"}
may_reviewer: {en: "edits findings, overrides and approves", ko: "조사 내용 수정, 등급 조정, 승인"}
may_expert: {en: "edits and publishes rules", ko: "규칙 수정과 게시"}
may_admin: {en: "manages accounts", ko: "계정 관리"}
no_accounts:
  en: "There are no accounts, so whoever uses this machine may do everything. Once you add one, everybody signs in."
  ko: "계정이 없어 이 컴퓨터를 쓰는 사람은 누구나 모든 작업을 할 수 있습니다. 계정을 추가하면 모두 로그인해야 합니다."
password_help: {en: "At least 10 characters.", ko: "10자 이상"}
new_password: {en: "New password", ko: "새 비밀번호"}
old_password: {en: "Your password", ko: "현재 비밀번호"}
change_password: {en: "Change the password", ko: "비밀번호 변경"}
password_changed:
  en: "Your password is changed, and your other devices are signed out."
  ko: "비밀번호를 바꾸었고 다른 기기에서는 로그아웃되었습니다."
change_help:
  en: "Leave it blank to keep the password. Saving signs the account out everywhere."
  ko: "비워 두면 비밀번호는 그대로입니다. 저장하면 이 계정은 모든 기기에서 로그아웃됩니다."
remove_account: {en: "Remove the account", ko: "계정 삭제"}
remove_help:
  en: "It can no longer sign in. Its name stays on what it recorded and approved."
  ko: "더는 로그인할 수 없습니다. 기록하고 승인한 내용에는 이름이 남습니다."
more_warnings: {en: "Further warnings: {count}", ko: "그 밖의 주의 사항 {count}건"}
status_open: {en: "Open", ko: "통행 중"}
status_posted: {en: "Load restricted", ko: "하중 제한"}
status_closed: {en: "Closed", ko: "통행 금지"}
