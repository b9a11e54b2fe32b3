# The workbench: its frame, the list of bridges, a bridge's description, and refusals.
skip: {en: Skip to the content, ko: 본문으로 건너뛰기}
menu: {en: Main menu, ko: 주 메뉴}
bridges: {en: Bridges, ko: 교량 목록}
rules: {en: Rules, ko: 평가 규칙}
audit: {en: Audit trail, ko: 감사 기록}
other_language: {en: 한국어, ko: English}
unsent: {en: "Some findings on this device have not been sent yet.", ko: "이 기기에 아직 전송하지 않은 조사 내용이 있습니다."}
sign_in: {en: Sign in, ko: 로그인}
sign_out: {en: Sign out, ko: 로그아웃}
name: {en: Name, ko: 이름}
password: {en: Password, ko: 비밀번호}
role_inspector: {en: inspector, ko: 점검자}
role_reviewer: {en: reviewer, ko: 검토자}
role_expert: {en: expert, ko: 전문가}
save: {en: Save, ko: 저장}
cancel: {en: Cancel, ko: 취소}
back: {en: Go back, ko: 뒤로}
choose: {en: Choose…, ko: 선택…}
pages: {en: Pages, ko: 페이지}
previous: {en: Previous, ko: 이전}
next: {en: Next, ko: 다음}
earlier: {en: Earlier, ko: 이전 기록}
elevation: {en: Elevation, ko: 측면도}
offline: {en: No signal, ko: 연결 없음}
offline_help:
  en: "This page needs the server. The inspections that you have opened on this device still work:"
  ko: "이 페이지는 서버 연결이 필요합니다. 이 기기에서 열어 둔 점검은 계속 사용할 수 있습니다."

add_bridge: {en: Add a bridge, ko: 교량 추가}
search: {en: Search, ko: 검색}
filter_text: {en: "Name, route or owner", ko: "교량명, 노선, 관리주체"}
filter_letter: {en: Grade, ko: 등급}
filter_show: {en: Show, ko: 표시}
filter_order: {en: Order, ko: 정렬}
show_all: {en: All, ko: 전체}
show_alerts: {en: With alerts, ko: 경보 있음}
show_overdue: {en: Overdue or undated, ko: 기한 경과·미정}
show_archived: {en: Archived, ko: 보관됨}
regrading:
  en: "Some grades are being worked out again. Reload in a moment."
  ko: "일부 등급을 다시 산정하는 중입니다. 잠시 후 새로 고치세요."
order_grade: {en: Worst, ko: 위험순}
order_due: {en: Due date, ko: 기한순}
order_name: {en: Name, ko: 이름순}
no_grade: {en: No grade, ko: 등급 없음}
final: {en: Final grade, ko: 종합등급}
bridge: {en: Bridge, ko: 교량}
alerts: {en: Alerts, ko: 경보}
condition: {en: Condition, ko: 상태등급}
inspected: {en: Inspected, ko: 점검일}
due: {en: Next due, ko: 차기 점검}
state: {en: State, ko: 진행 상태}
alert_count: {en: "Alerts: {count}", ko: "경보 {count}건"}
provisional: {en: Provisional, ko: 잠정}
overdue: {en: Overdue, ko: 기한 경과}
not_graded: {en: Cannot be graded, ko: 등급 산정 불가}
overridden_to: {en: becomes, ko: 에서 조정}
revision: {en: "Revision {number}", ko: "{number}차 작성본"}
state_open: {en: In progress, ko: 작성 중}
state_submitted: {en: For review, ko: 검토 대기}
state_approved: {en: Approved, ko: 승인 완료}
range: {en: "{first:num}–{last:num} of {total:num}", ko: "전체 {total:num}개 중 {first:num}–{last:num}"}
none_match: {en: No bridge matches., ko: 조건에 맞는 교량이 없습니다.}

describe: {en: Bridge details, ko: 교량 제원}
create: {en: Create and inspect, ko: 등록하고 점검 시작}
more_details: {en: More details, ko: 추가 정보}
field_name: {en: Name, ko: 교량명}
field_type: {en: Type, ko: 형식}
field_spans_m: {en: Spans (m), ko: 경간 구성 (m)}
hint_spans_m: {en: "Such as 30 + 42.5 + 30, or 3 x 25", ko: "예: 30 + 42.5 + 30 또는 3 x 25"}
field_width_m: {en: Width (m), ko: 교폭 (m)}
field_built: {en: Year built, ko: 준공연도}
field_inspected: {en: Date of inspection, ko: 점검일}
field_id: {en: Reference number, ko: 시설물 번호}
field_design_load: {en: Design load, ko: 설계하중}
field_owner: {en: Owner, ko: 관리주체}
field_route: {en: Route, ko: 노선}
field_address: {en: Address, ko: 소재지}
field_absent: {en: Members that it lacks, ko: 없는 부재}
hint_absent: {en: "Such as drainage, bearing P1", ko: "예: 배수시설, 교량받침 P1"}
field_latitude: {en: Latitude (°), ko: 위도 (°)}
field_longitude: {en: Longitude (°), ko: 경도 (°)}
field_lanes: {en: Lanes, ko: 차로 수}
field_daily_traffic: {en: Vehicles a day, ko: 일교통량 (대)}
field_truck_share: {en: Trucks (%), ko: 화물차 비율 (%)}
field_detour_km: {en: Detour (km), ko: 우회 거리 (km)}
field_organisation: {en: Inspecting organisation, ko: 점검 기관}
field_inspector: {en: Inspector, ko: 점검자}
field_engineer: {en: Responsible engineer, ko: 책임기술자}
import: {en: Import a bridge, ko: 교량 가져오기}
import_help:
  en: "A folder with a bridge.yaml, its sheets and its photos. Every file in it is kept."
  ko: "bridge.yaml과 조사표, 사진이 든 폴더를 가져옵니다. 폴더 안의 모든 파일을 보존합니다."
import_zip: {en: The folder as a zip file, ko: 폴더를 압축한 zip 파일}
import_folder: {en: Or the folder itself, ko: 또는 폴더 직접 선택}
import_go: {en: Import, ko: 가져오기}

refused: {en: That did not go through, ko: 처리하지 못했습니다}
refused_invalid: {en: "Please correct this, and try again.", ko: 아래 내용을 바로잡고 다시 시도하세요.}
refused_no_answer: {en: The method has no safe answer for this input., ko: 이 입력으로는 신뢰할 수 있는 결과를 낼 수 없습니다.}
refused_not_found: {en: There is no such page or record., ko: 해당 페이지나 기록이 없습니다.}
refused_conflict: {en: "This clashes with what is stored now. Nothing was overwritten.", ko: "현재 저장된 내용과 충돌합니다. 덮어쓴 내용은 없습니다."}
refused_locked: {en: The inspection is approved and locked., ko: 승인이 끝나 잠긴 점검입니다.}
refused_unavailable: {en: "The database cannot be reached. Try again shortly.", ko: "데이터베이스에 연결할 수 없습니다. 잠시 후 다시 시도하세요."}
refused_sign_in: {en: Sign in first., ko: 먼저 로그인하세요.}
refused_wrong_password: {en: The name or the password is wrong., ko: 이름 또는 비밀번호가 올바르지 않습니다.}
refused_role: {en: Your account does not have the role for this., ko: 이 작업에 필요한 권한이 없습니다.}
refused_forged:
  en: "The request did not come from a current page of this site. Reload the page, and try again."
  ko: "이 사이트의 현재 페이지에서 보낸 요청이 아닙니다. 페이지를 새로 고친 뒤 다시 시도하세요."
refused_too_many: {en: "Too many tries. Wait a few minutes.", ko: "시도 횟수를 초과했습니다. 몇 분 뒤 다시 시도하세요."}
refused_too_large: {en: That is larger than this page takes., ko: 허용된 크기를 초과했습니다.}

menu_home: {en: "Overview", ko: "현황"}
menu_bridges: {en: "Bridges", ko: "교량"}
menu_plan: {en: "Plan", ko: "예산 계획"}
menu_rules: {en: "Rules", ko: "규칙"}
menu_audit: {en: "Audit trail", ko: "감사 기록"}
menu_accounts: {en: "Accounts", ko: "계정"}
role_admin: {en: "admin", ko: "관리자"}
action: {en: "Action", ko: "조치"}
state_returned: {en: "Sent back", ko: "반려됨"}
state_inventory: {en: "Inventory only", ko: "목록 자료만"}
show_action: {en: "Needs action", ko: "조치 필요"}
show_soon: {en: "Due in 90 days", ko: "90일 내 점검"}
show_dated: {en: "With a due date", ko: "기한 있음"}
field_girders: {en: "Girders in a span", ko: "경간당 거더 수"}
field_units: {en: "Other numbered members", ko: "그 밖의 부재 개수"}
hint_units: {en: "Such as bearing 10, pier 2", ko: "예: 교량받침 10, 교각 2"}
field_materials: {en: "Members of another material", ko: "재료가 다른 부재"}
hint_materials: {en: "Such as pier steel, pylon concrete", ko: "예: 교각 강재, 주탑 콘크리트"}
field_river: {en: "It crosses a river or the sea", ko: "하천이나 바다를 건넘"}
field_scheme: {en: "National scheme", ko: "평가 기준"}
scheme_korea: {en: "Korea (세부지침)", ko: "한국 (세부지침)"}
scheme_us: {en: "United States (NBI)", ko: "미국 (NBI)"}
scheme_none: {en: "None", ko: "적용 안 함"}
field_segments: {en: "Segments of another type", ko: "형식이 다른 구간"}
hint_segments:
  en: "Spans that no segment names are of the type above."
  ko: "구간에 넣지 않은 경간은 위의 형식을 따릅니다."
segment_spans: {en: "Spans", ko: "경간"}
