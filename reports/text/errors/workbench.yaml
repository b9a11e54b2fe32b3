# Errors and warnings: workbench.
reason_needed:
  en: "a reason is needed"
  ko: "사유가 필요합니다"
reason_printed: {en: "The reason is printed in the report.", ko: "사유는 보고서에 실립니다."}
record_one:
  en: "Record a finding first."
  ko: "먼저 조사 내용을 기록하십시오."
no_override:
  en: "There is no such override."
  ko: "해당 등급 조정이 없습니다."
override_again:
  en: "Override it again, or withdraw the override."
  ko: "다시 조정하거나 조정을 철회하십시오."
nothing_inspected:
  en: "nothing has been inspected"
  ko: "점검한 내용이 없습니다"
record_first:
  en: "Record the findings first."
  ko: "먼저 조사 내용을 기록하십시오."
settle_or_accept:
  en: "Inspect the remaining members, answer the questions and correct the unrecognised rows. Or accept the grade as provisional."
  ko: "남은 부재를 점검하고, 확인 요청에 답하고, 미인식 행을 고치십시오. 또는 잠정 등급으로 승인하십시오."
provisional:
  en: "the grade is provisional"
  ko: "등급이 잠정치입니다"
not_approved:
  en: This inspection is not approved, so it needs no correction. Edit it directly.
  ko: 아직 승인되지 않은 점검이므로 정정 절차 없이 바로 수정하십시오.
not_a_rule_file:
  en: "{name!r} is not a rule file."
  ko: "{name!r}은(는) 규칙 파일이 아닙니다."
no_weight:
  en: "has no weight {k!r}"
  ko: "가중치 {k!r}이(가) 없습니다"
edit_as_text:
  en: "Edit the file as text."
  ko: "파일을 원문으로 편집하십시오."
weight_not_in_place:
  en: a weight is not written as a plain number in its own place
  ko: "가중치가 제자리에 직접 적혀 있지 않습니다"
holds_approvals:
  en: "holds approvals or overrides"
  ko: "승인 또는 등급 조정이 들어 있습니다"
ask_reviewer:
  en: "Ask a reviewer to import it."
  ko: "검토자에게 가져오기를 요청하십시오."
repeats_entry:
  en: has an entry that is repeated or too long
  ko: "중복되거나 너무 긴 항목이 있습니다"
change_of_another:
  en: "The change {id} was made to another finding."
  ko: "변경 {id}은(는) 다른 조사 내용에 적용되었습니다."
no_photo:
  en: "there is no photo {m!r}"
  ko: "사진 {m!r}이(가) 없습니다"
upload_first:
  en: "Upload it first."
  ko: "먼저 올리십시오."
photo_taken:
  en: "Another photo is already stored as {path}."
  ko: "다른 사진이 이미 {path}(으)로 저장되어 있습니다."
upload_one_of:
  en: "Upload one of {sheet_types}."
  ko: "{sheet_types} 중 하나를 올리십시오."
not_a_sheet:
  en: "is not a sheet"
  ko: "조사표가 아닙니다"
sheet_again:
  en: "This sheet has been added already, as {path}."
  ko: "이 조사표는 이미 {path}(으)로 추가되었습니다."
unusable_name:
  en: "{name!r} is not a usable name within a bridge's folder"
  ko: "{name!r}은(는) 교량 폴더 안에서 쓸 수 없는 이름입니다"
folder_too_large:
  en: "holds more than {max_files:num} files or {max_bytes} MB"
  ko: "파일 {max_files:num}개 또는 {max_bytes} MB를 넘습니다"
leave_out:
  en: Leave out the files that do not belong to this bridge.
  ko: "이 교량과 관계없는 파일은 빼십시오."
path_twice:
  en: "holds {path!r} twice"
  ko: "{path!r}이(가) 두 번 들어 있습니다"
rename_one:
  en: "Rename one."
  ko: "하나의 이름을 바꾸십시오."
linked_folder:
  en: "{name!r} is a link to a folder"
  ko: "{name!r}은(는) 폴더를 가리키는 링크입니다"
copy_it_in:
  en: Copy the folder itself into the bridge's folder.
  ko: "폴더를 안으로 복사하십시오."
cannot_read:
  en: "cannot be read ({strerror})"
  ko: "읽을 수 없습니다 ({strerror})"
one_folder:
  en: "Give one bridge's folder, and nothing beside it."
  ko: "교량 하나의 폴더만 지정하십시오."
no_bridge_file:
  en: "there is no {bridge_file} at the top"
  ko: "맨 위에 {bridge_file}이(가) 없습니다"
cannot_write:
  en: "cannot be written ({strerror})"
  ko: "쓸 수 없습니다 ({strerror})"
not_empty:
  en: "is not empty"
  ko: "비어 있지 않습니다"
name_new_folder:
  en: "Name a new folder."
  ko: "새 폴더를 지정하십시오."
too_many_pixels:
  en: "the photo has too many pixels"
  ko: "사진의 화소 수가 너무 많습니다"
make_smaller:
  en: "Make it smaller."
  ko: "크기를 줄이십시오."
send_image:
  en: "Send a JPEG, PNG, WebP or HEIC image."
  ko: "JPEG, PNG, WebP 또는 HEIC 사진을 보내십시오."
not_a_photo:
  en: "the file is not a photo that can be read"
  ko: "읽을 수 있는 사진 파일이 아닙니다"
no_plot:
  en: "There is no such plot."
  ko: "해당 그래프가 없습니다."
approval_incomplete:
  en: "an approval is incomplete"
  ko: "승인 기록이 불완전합니다"
path_malformed: {en: "a path is malformed, or {bridge_file} is missing", ko: "경로가 잘못되었거나 {bridge_file}이(가) 없습니다"}
not_of_version:
  en: "{name!r} is not a file of a rule version"
  ko: "{name!r}은(는) 규칙 버전의 파일이 아닙니다"
override_no_grade:
  en: "an override has no grade"
  ko: "등급 조정에 등급이 없습니다"
id_malformed:
  en: "a finding's id is malformed"
  ko: "조사 내용의 id가 잘못되었습니다"
undo_or_delete:
  en: "Undo that, or delete {record} to import the folder as it is, without its history."
  ko: "원래대로 되돌리거나, {record}을(를) 지워 이력 없이 폴더만 가져오십시오."
lacks_file:
  en: a file of inspection {number} is missing or damaged
  ko: "점검 {number}에 온전한 파일이 없습니다"
far_ahead:
  en: "{inspected} is more than {days_ahead} days ahead of today"
  ko: "{inspected}은(는) {days_ahead}일보다 더 뒤의 날짜입니다"
give_the_day:
  en: "Give the day of the inspection."
  ko: "점검한 날짜를 입력하십시오."
cannot_change:
  en: "cannot be changed"
  ko: "바꿀 수 없습니다"
upload_instead:
  en: "Upload a sheet instead."
  ko: "대신 조사표를 올리십시오."
before_last:
  en: "{inspected} is before the last inspection, of {inspected2}"
  ko: "{inspected}은(는) 지난 점검일({inspected2})보다 앞섭니다"
latest_not_approved:
  en: "This bridge's latest inspection is not approved yet."
  ko: "이 교량의 최근 점검이 아직 승인되지 않았습니다."
no_document:
  en: This document has not been made since the inspection last changed. Request it first.
  ko: "현재 점검 내용의 문서가 없습니다. 먼저 만들기를 요청하십시오."
changed_after_approval:
  en: "The program or its data changed after approval, so this document would show another result than the approved one. Start a correction."
  ko: "승인 후 프로그램이나 데이터가 바뀌어 결과가 달라졌습니다. 정정을 시작하십시오."
changed_before_made:
  en: "The inspection changed before its document was made."
  ko: "문서를 만들기 전에 점검 내용이 바뀌었습니다."
not_editable:
  en: "{name!r} cannot be edited here. {name2}"
  ko: "{name!r}은(는) 여기서 편집할 수 없습니다. {name2}"
rules_changed:
  en: "{changed_by} has changed the rules since you opened them."
  ko: "규칙을 연 뒤 {changed_by} 님이 규칙을 바꾸었습니다."
trend_removed:
  en: "{output} must stay declared {direction} in {input}"
  ko: "{output}은(는) {input}에 대해 {direction}(으)로 선언되어 있어야 합니다"
case_failed:
  en: "{name}: expected {expected}, got {got}"
  ko: "{name}: 기대값 {expected}, 결과 {got}"
not_monotone:
  en: "worse evidence can give a better grade"
  ko: 더 심한 손상이 더 좋은 등급을 받을 수 있습니다
no_draft_to_publish:
  en: "there is no draft to publish"
  ko: "게시할 초안이 없습니다"
change_a_rule:
  en: "Change a rule first."
  ko: "먼저 규칙을 수정하십시오."
note_needed:
  en: "a note is needed"
  ko: "설명이 필요합니다"
say_what_changed:
  en: "Say what changed, and why."
  ko: "무엇을 왜 바꾸었는지 적으십시오."
never_published:
  en: "Version {version_id} was never published here."
  ko: "버전 {version_id}은(는) 여기서 게시된 적이 없습니다."
no_draft_to_compare:
  en: "there is no draft to compare"
  ko: "비교할 초안이 없습니다"
left_out:
  en: "{name} is left out: {problems}"
  ko: "{name}은(는) 제외했습니다: {problems}"
override_left_out:
  en: "{name}: {place} is left out: its findings have changed since"
  ko: "{name}: {place}은(는) 조사 내용이 바뀌어 제외했습니다"
reviewers_record: {en: "Reviewers record overrides on a bridge's page.", ko: "검토자가 교량 페이지에서 기록합니다."}
no_overrides:
  en: "there is no override to learn from"
  ko: "학습할 등급 조정이 없습니다"
rendering_failed:
  en: "Rendering failed. The server's log says why."
  ko: "문서를 만들지 못했습니다. 원인은 서버 로그에 있습니다."
password_length:
  en: "a password needs {least} to {most} characters"
  ko: "비밀번호는 {least}자 이상 {most}자 이하여야 합니다"
unknown_role:
  en: "unknown role {name!r}"
  ko: "알 수 없는 역할 {name!r}"
role_needed:
  en: "an account needs a role"
  ko: "계정에는 역할이 필요합니다"
no_account:
  en: "There is no account {name!r}."
  ko: "계정 {name!r}이(가) 없습니다."
name_length:
  en: "a name needs 1 to {max_name} printable characters"
  ko: "이름은 출력 가능한 문자 1~{max_name}자여야 합니다"
name_taken:
  en: "the name {name!r} is taken"
  ko: "이름 {name!r}은(는) 이미 사용 중입니다"
choose_another:
  en: "Choose another."
  ko: "다른 이름을 고르십시오."
nothing_to_change:
  en: "there is nothing to change"
  ko: "바꿀 내용이 없습니다"
password_or_roles:
  en: "Give a password or roles."
  ko: "비밀번호나 역할을 지정하십시오."
is_database:
  en: "is the database itself"
  ko: "데이터베이스 파일 자체입니다"
name_another_file:
  en: "Name another file."
  ko: "다른 파일을 지정하십시오."
binary_changed:
  en: "binary/{value} has changed"
  ko: "binary/{value}이(가) 바뀌었습니다"
later_release:
  en: "comes from a later release"
  ko: "더 새로운 버전에서 만든 것입니다"
upgrade:
  en: "Upgrade bridge-expert."
  ko: "bridge-expert를 업그레이드하십시오."
restore_into_empty:
  en: "Restore into a new file or an empty database; nothing is ever overwritten."
  ko: "새 파일이나 빈 데이터베이스에 복원하십시오. 덮어쓰지 않습니다."
rows_missing:
  en: "rows are missing"
  ko: "빠진 행이 있습니다"
unreadable_backup:
  en: "is not a backup that can be read: {error}"
  ko: "읽을 수 있는 백업이 아닙니다: {error}"
damaged_backup:
  en: is damaged, or is not a backup ({error})
  ko: "손상되었거나 백업이 아닙니다 ({error})"
name_a_backup:
  en: "Name a file that 'bridge-expert backup' wrote."
  ko: "'bridge-expert backup'으로 만든 파일을 지정하십시오."
no_bridge:
  en: "There is no bridge {bridge_id}."
  ko: "교량 {bridge_id}이(가) 없습니다."
give_location:
  en: "Give a file, or a URL such as postgresql://user@host/bridges."
  ko: "파일 또는 postgresql://user@host/bridges 같은 URL을 지정하십시오."
url_malformed:
  en: "the database's URL is malformed"
  ko: "데이터베이스 URL이 잘못되었습니다"
unsupported_database:
  en: "{url!r} is not a supported database"
  ko: "{url!r}은(는) 지원하지 않는 데이터베이스입니다"
in_memory:
  en: a database in memory would lose everything when the workbench stops
  ko: "메모리 데이터베이스는 모든 내용을 잃습니다"
install_postgres:
  en: "Install this package with its 'postgres' extra, or pip install 'psycopg[binary]'."
  ko: "이 패키지를 'postgres' 옵션과 함께 설치하거나 pip install 'psycopg[binary]'를 실행하십시오."
no_driver:
  en: "PostgreSQL's driver is not installed"
  ko: "PostgreSQL 드라이버가 설치되어 있지 않습니다"
name_database:
  en: "Name the workbench's database with --database."
  ko: "--database로 워크벤치의 데이터베이스를 지정하십시오."
does_not_exist: {en: "does not exist, or is not a file", ko: "없거나 파일이 아닙니다"}
database_unusable:
  en: "{name}: the database cannot be used: {cause}"
  ko: "{name}: 데이터베이스를 사용할 수 없습니다: {cause}"
other_tables:
  en: "{name}: holds other tables. Give the workbench a database of its own."
  ko: "{name}: 다른 테이블이 들어 있습니다. 워크벤치 전용 데이터베이스를 지정하십시오."
later_database:
  en: "{name}: a later release wrote it. Upgrade bridge-expert."
  ko: "{name}: 더 새로운 버전이 기록한 것입니다. bridge-expert를 업그레이드하십시오."
no_file:
  en: "Inspection {inspection_id} has no file {path!r}."
  ko: "점검 {inspection_id}에 파일 {path!r}이(가) 없습니다."
changed_first:
  en: "{changed_by} changed this finding first."
  ko: "{changed_by} 님이 이 조사 내용을 먼저 수정했습니다."
no_finding:
  en: "There is no finding {finding_id}."
  ko: "조사 내용 {finding_id}이(가) 없습니다."
no_inspection:
  en: "There is no inspection {inspection_id}."
  ko: "점검 {inspection_id}이(가) 없습니다."
locked:
  en: "This inspection is approved. Start a correction to change it."
  ko: "승인된 점검입니다. 바꾸려면 정정을 시작하십시오."
changed_since:
  en: "This inspection has changed since you opened it. Look at it again."
  ko: "화면을 연 뒤 점검 내용이 바뀌었습니다. 다시 확인하십시오."
no_version:
  en: "There is no rule version {version_id}."
  ko: "규칙 버전 {version_id}이(가) 없습니다."
name_alone:
  en: "Give the name alone, such as bridges.example.org."
  ko: "bridges.example.org처럼 이름만 지정하십시오."
not_a_host:
  en: "{name!r} is not a host name"
  ko: "{name!r}은(는) 호스트 이름이 아닙니다"
not_a_length:
  en: "{part!r} is not a length; write the spans as 30 + 42.5 + 30"
  ko: "{part!r}은(는) 길이가 아닙니다. 경간은 30 + 42.5 + 30처럼 적으십시오"
not_of_bridge:
  en: "Bridge {bridge_id} has no inspection {inspection}."
  ko: "교량 {bridge_id}에는 점검 {inspection}이(가) 없습니다."
others_reach:
  en: "other people could reach the workbench at {names}, but it has no accounts to protect it"
  ko: "다른 사람이 {names}에 접속할 수 있는데 계정이 없습니다"
add_an_account:
  en: Add one with 'bridge-expert accounts add NAME --role ROLE' (inspector, reviewer, expert or admin). Or serve only this machine, with --host 127.0.0.1.
  ko: "'bridge-expert accounts add NAME --role ROLE'(inspector, reviewer, expert, admin)로 계정을 추가하십시오. 또는 --host 127.0.0.1로 이 컴퓨터에서만 접속하게 하십시오."
cannot_listen:
  en: "cannot listen on {host}, port {port} ({os})"
  ko: "{host}의 {port}번 포트를 열 수 없습니다 ({os})"
another_port:
  en: "Choose another with --port or --host."
  ko: "--port나 --host로 다른 값을 지정하십시오."
not_unicode:
  en: "the text is not valid Unicode"
  ko: "올바른 유니코드 문자가 아닙니다"
serving:
  en: "The workbench is at {url} (database: {database}). Ctrl-C stops it."
  ko: "워크벤치 주소는 {url}입니다 (데이터베이스: {database}). Ctrl-C로 종료합니다."
wrote_files:
  en: "Wrote {count} files to {path}."
  ko: "{path}에 파일 {count}개를 썼습니다."
changed_since_export:
  en: "has been changed since the export"
  ko: "내보낸 뒤 바뀌었습니다"
removed_since_export:
  en: "has been removed since the export"
  ko: "내보낸 뒤 삭제되었습니다"
no_upload:
  en: "There is no upload {upload}."
  ko: "업로드 {upload}이(가) 없습니다."
last_admin:
  en: "no account would be left that can manage accounts"
  ko: "계정을 관리할 수 있는 계정이 남지 않게 됩니다"
other_admin:
  en: "Make another account an admin first."
  ko: "먼저 다른 계정에 관리자 역할을 주십시오."
no_grade_there:
  en: "{place} has no grade to override"
  ko: "{place}에는 조정할 등급이 없습니다"
override_lapsed:
  en: "{label}{at} has changed since its grade was overridden"
  ko: "{label}{at}은(는) 등급을 조정한 뒤 내용이 바뀌었습니다"
comment_needed:
  en: "a comment is needed, to say what must be changed"
  ko: "무엇을 고쳐야 하는지 의견을 적어야 합니다"
none_chosen:
  en: "no finding is chosen"
  ko: "선택한 조사 내용이 없습니다"
unfit_value:
  en: "the value for {key} does not fit"
  ko: "{key}의 값이 맞지 않습니다"
repair_day:
  en: "{day} is not between the inspection and today"
  ko: "{day}은(는) 점검일과 오늘 사이의 날짜가 아닙니다"
not_damage:
  en: "only a defect that is still there can be repaired"
  ko: "남아 있는 손상만 보수 완료로 기록할 수 있습니다"
repair_in_latest:
  en: "A later inspection or correction has begun. Record the repair there."
  ko: "이후의 점검 또는 정정본이 시작되었습니다. 보수는 거기에 기록하십시오."
name_in_use:
  en: "has the name of one of the inspection's own files"
  ko: "점검 자체의 파일과 이름이 같습니다"
one_file:
  en: choose one file of this kind, with any records that it names
  ko: "이 종류의 파일 하나와 그 파일이 가리키는 계측 기록을 선택하십시오"
no_capacity_file:
  en: "there is no capacity file"
  ko: "내하력 파일이 없습니다"
capacity_too:
  en: "Choose the capacity file (.yaml) together with its records."
  ko: "내하력 파일(.yaml)을 계측 기록과 함께 선택하십시오."
months_incomplete:
  en: "needs 'other', and the months of every letter"
  ko: "'other' 항목과 모든 등급의 개월 수가 필요합니다"
nothing_to_plan:
  en: "holds no bridge to plan for"
  ko: "계획할 교량이 없습니다"
import_some:
  en: Import some bridges first.
  ko: "먼저 교량을 가져오십시오."
same_bridge:
  en: "{name} seems to be listed already, as bridge {number}."
  ko: "{name}은(는) 이미 {number}번 교량으로 등록된 것으로 보입니다."
no_inspection_yet:
  en: "Bridge {bridge_id} has only a row from an inventory. Describe it first: give its type, spans and width."
  ko: "{bridge_id}번 교량은 목록 자료로만 등록되어 있습니다. 먼저 제원을 입력하십시오."
described_already:
  en: "Bridge {bridge_id} is described already."
  ko: "{bridge_id}번 교량은 이미 제원이 입력되어 있습니다."
no_such_document:
  en: "There is no such form and format."
  ko: "해당 서식과 형식이 없습니다."
upload_decided:
  en: "{name} has already been added or cancelled."
  ko: "{name}은(는) 이미 추가했거나 취소한 파일입니다."
other_bridge:
  en: "{file} names the bridge {other!r}, and this is {name!r}. Nothing was added. If the sheet does belong to this bridge, confirm it (other_bridge)."
  ko: "{file}에 적힌 교량은 {other!r}인데 이 교량은 {name!r}입니다. 추가한 내용은 없습니다. 이 교량의 조사표가 맞으면 확인(other_bridge)하십시오."
not_tiles:
  en: "is not an address such as {example}"
  ko: "{example} 형식의 주소가 아닙니다"
first_is_admin:
  en: "the first account must be an admin, or nobody could add the next"
  ko: "첫 계정은 관리자여야 합니다. 그렇지 않으면 다음 계정을 추가할 수 없습니다"
choose_change:
  en: "choose what to change"
  ko: "바꿀 내용을 선택하십시오"
is_missing:
  en: "a value is needed"
  ko: "값이 필요합니다"
is_unknown:
  en: "there is no such field"
  ko: "알 수 없는 항목입니다"
backed_up:
  en: "Wrote {file} (bridges: {bridges:,}, inspections: {inspections:,})."
  ko: "{file}에 백업했습니다 (교량 {bridges:,}개, 점검 {inspections:,}건)."
restored:
  en: "Restored {file} (bridges: {bridges:,}, inspections: {inspections:,})."
  ko: "{file}을(를) 복원했습니다 (교량 {bridges:,}개, 점검 {inspections:,}건)."
removed:
  en: "Removed {name}."
  ko: "{name}을(를) 삭제했습니다."
inventory_listed:
  en: "Rows read: {read:,}. Bridges added: {added:,}, updated: {updated:,}, listed already: {unchanged:,}."
  ko: "{read:,}개 행을 읽었습니다. 교량 추가 {added:,}개, 갱신 {updated:,}개, 변경 없음 {unchanged:,}개."
heading_id:
  en: "id"
  ko: "번호"
heading_name:
  en: "name"
  ko: "이름"
heading_action:
  en: "action"
  ko: "조치"
heading_final:
  en: "final"
  ko: "종합등급"
heading_condition:
  en: "average"
  ko: "평균 등급"
heading_alerts:
  en: "alerts"
  ko: "경보"
heading_inspected:
  en: "inspected"
  ko: "점검일"
heading_due:
  en: "due"
  ko: "기한"
heading_state:
  en: "state"
  ko: "진행"
heading_roles:
  en: "roles"
  ko: "역할"
is_routine:
  en: "routine"
  ko: "일상관리"
is_repair:
  en: "repair"
  ko: "보수"
is_urgent:
  en: "urgent"
  ko: "긴급조치"
is_restrict:
  en: "restrict"
  ko: "사용제한"
is_close:
  en: "close"
  ko: "사용금지"
is_open:
  en: "open"
  ko: "작성중"
is_submitted:
  en: "submitted"
  ko: "검토대기"
is_returned:
  en: "returned"
  ko: "반려됨"
is_approved:
  en: "approved"
  ko: "승인완료"
is_inventory:
  en: "inventory"
  ko: "목록자료"
member_at:
  en: "{label} {at}"
  ko: "{label} {at}"
the_bridge:
  en: "the bridge"
  ko: "교량 전체"
repeated:
  en: "{file} mostly repeats findings that are there already ({count}). Nothing was added. Confirm it (repeated) if they should count again."
  ko: "{file}의 내용은 대부분 이미 입력되어 있습니다({count}건). 추가한 내용은 없습니다. 다시 반영하려면 확인(repeated)하십시오."
