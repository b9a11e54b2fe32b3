# The workbench: the audit trail's sentences, one for each action.
from_to: {en: "{what} from {before} to {after}", ko: "{what} {before} → {after}"}
account_added:
  en: "{actor} added the account {name}, as {roles}."
  ko: "{actor} 님이 계정 {name}({roles})을(를) 추가했습니다."
account_changed:
  en: "{actor} set the roles of {name} to {roles}."
  ko: "{actor} 님이 {name}의 역할을 {roles}(으)로 정했습니다."
account_changed_password:
  en: "{actor} set a new password for {name} ({roles})."
  ko: "{actor} 님이 {name}({roles})의 비밀번호를 바꾸었습니다."
account_removed:
  en: "{actor} removed the account {name}."
  ko: "{actor} 님이 계정 {name}을(를) 삭제했습니다."
signed_in: {en: "{actor} signed in.", ko: "{actor} 님이 로그인했습니다."}
program_changed:
  en: "The server started with version {version} or with new data, and graded the inspections again."
  ko: "서버가 버전 {version} 또는 새 데이터로 시작하여 점검의 등급을 다시 산정했습니다."
inventory_imported:
  en: "{actor} imported {files}. Bridges added: {added:,}; updated: {updated:,}."
  ko: "{actor} 님이 {files}을(를) 가져와 교량 {added:,}개를 추가하고 {updated:,}개를 갱신했습니다."
bridge_created:
  en: "{actor} described the bridge and started its first inspection."
  ko: "{actor} 님이 교량 제원을 입력하고 첫 점검을 시작했습니다."
bridge_imported:
  en: "{actor} imported the bridge's folder (files: {files})."
  ko: "{actor} 님이 교량 폴더(파일 {files}개)를 가져왔습니다."
bridge_described:
  en: "{actor} changed the bridge's details: {changes}."
  ko: "{actor} 님이 교량 제원을 바꾸었습니다: {changes}."
bridge_archived: {en: "{actor} archived the bridge.", ko: "{actor} 님이 교량을 보관함으로 옮겼습니다."}
bridge_listed: {en: "{actor} put the bridge back on the list.", ko: "{actor} 님이 교량을 목록으로 되돌렸습니다."}
inspection_started: {en: "{actor} started the next inspection.", ko: "{actor} 님이 다음 점검을 시작했습니다."}
finding_added:
  en: "{actor} recorded on the {place}: {after}."
  ko: "{actor} 님이 {place}에 기록했습니다: {after}."
finding_changed:
  en: "{actor} changed a finding on the {place} from “{before}” to “{after}”."
  ko: "{actor} 님이 {place}의 조사 내용을 “{before}”에서 “{after}”(으)로 바꾸었습니다."
finding_moved:
  en: "{actor} moved “{before}” from the {was} to the {place}, as “{after}”."
  ko: "{actor} 님이 {was}의 “{before}”을(를) {place}의 “{after}”(으)로 옮겼습니다."
finding_annotated:
  en: "{actor} changed the details of “{after}” on the {place} ({parts})."
  ko: "{actor} 님이 {place} “{after}”의 세부 내용({parts})을 바꾸었습니다."
finding_confirmed:
  en: "{actor} confirmed “{after}” on the {place}."
  ko: "{actor} 님이 {place}의 “{after}”을(를) 확인했습니다."
finding_removed:
  en: "{actor} removed “{before}” from the {place}."
  ko: "{actor} 님이 {place}의 “{before}”을(를) 삭제했습니다."
row_settled:
  en: "{actor} settled the row “{words}” on the {place} as “{after}”."
  ko: "{actor} 님이 {place}의 미인식 행 “{words}”을(를) “{after}”(으)로 확정했습니다."
row_set_aside:
  en: "{actor} set aside the row “{words}” on the {place}."
  ko: "{actor} 님이 {place}의 미인식 행 “{words}”을(를) 제외했습니다."
photo_added: {en: "{actor} added a photo.", ko: "{actor} 님이 사진을 추가했습니다."}
sheet_added:
  en: "{actor} added the sheet {file} (entries: {rows})."
  ko: "{actor} 님이 조사표 {file}(항목 {rows}개)을(를) 추가했습니다."
sheet_added_other_bridge:
  en: "{actor} added the sheet {file} (entries: {rows}), and confirmed it although it names {other_bridge}."
  ko: "{actor} 님이 {other_bridge}(으)로 적힌 조사표 {file}(항목 {rows}개)을(를) 이 교량의 것으로 확인하고 추가했습니다."
upload_undone:
  en: "{actor} undid the upload of {file} (entries: {rows})."
  ko: "{actor} 님이 조사표 {file}(항목 {rows}개)의 추가를 취소했습니다."
files_added:
  en: "{actor} added or replaced {files}."
  ko: "{actor} 님이 {files}을(를) 추가하거나 바꾸었습니다."
file_removed: {en: "{actor} removed {files}.", ko: "{actor} 님이 {files}을(를) 삭제했습니다."}
submitted: {en: "{actor} handed the inspection in for review.", ko: "{actor} 님이 점검의 검토를 요청했습니다."}
commented_text:
  en: "{actor} commented on findings ({count}): “{text}”"
  ko: "{actor} 님이 조사 내용 {count}건에 의견을 남겼습니다: “{text}”"
sent_back: {en: "{actor} sent the inspection back.", ko: "{actor} 님이 점검을 반려했습니다."}
sent_back_text:
  en: "{actor} sent the inspection back: “{text}”"
  ko: "{actor} 님이 점검을 반려했습니다: “{text}”"
repair_recorded:
  en: "{actor} recorded a repair of {places}, done on {done}. {work}"
  ko: "{actor} 님이 {places}의 보수({done} 완료)를 기록했습니다. {work}"
overridden:
  en: "{actor} changed the grade of the {place} from {computed} to {grade}: “{reason}”"
  ko: "{actor} 님이 {place}의 등급을 {computed}에서 {grade}(으)로 조정했습니다: “{reason}”"
override_withdrawn:
  en: "{actor} withdrew the override of the {place}."
  ko: "{actor} 님이 {place}의 등급 조정을 철회했습니다."
approved:
  en: "{actor} approved the inspection as {grade}, under version {rule_version} of the rules."
  ko: "{actor} 님이 점검을 {grade} 등급으로 승인했습니다(규칙 버전 {rule_version})."
correction_started:
  en: "{actor} started a correction: “{reason}”"
  ko: "{actor} 님이 정정을 시작했습니다: “{reason}”"
rules_edited:
  en: "{actor} edited the draft of version {rule_version}: {files}."
  ko: "{actor} 님이 규칙 버전 {rule_version}의 초안을 수정했습니다: {files}."
rules_published:
  en: "{actor} published version {rule_version} of the rules, in place of {replaces}: “{note}”"
  ko: "{actor} 님이 규칙 버전 {replaces} 대신 버전 {rule_version}을(를) 게시했습니다: “{note}”"
rules_restored:
  en: "{actor} went back from version {replaces} of the rules to version {rule_version}."
  ko: "{actor} 님이 규칙을 버전 {replaces}에서 버전 {rule_version}(으)로 되돌렸습니다."
draft_discarded:
  en: "{actor} discarded the draft of version {rule_version}."
  ko: "{actor} 님이 규칙 버전 {rule_version}의 초안을 폐기했습니다."
