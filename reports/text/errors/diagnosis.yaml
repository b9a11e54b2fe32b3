# Errors and warnings: diagnosis.
next_step:
  en: "Edit these files for your own bridge. Then run: bridge-expert diagnose {folder} -o report.pdf"
  ko: "이 파일들을 실제 교량에 맞게 고친 뒤 실행하십시오: bridge-expert diagnose {folder} -o report.pdf --lang ko"
choose_another:
  en: "Choose another folder, or move the file away."
  ko: "다른 폴더를 고르거나 그 파일을 옮기십시오."
exists:
  en: "already exists"
  ko: "이미 있습니다"
wrote:
  en: "Wrote {file}"
  ko: "{file} 파일을 만들었습니다"
not_empty:
  en: "is not an empty folder"
  ko: "빈 폴더가 아닙니다"
open_workbench:
  en: "Go to the folder {folder} to run the manual's commands. There, 'bridge-expert serve' opens the filled workbench."
  ko: "설명서의 명령은 {folder} 폴더로 이동해 실행하십시오. 그 폴더에서 'bridge-expert serve'를 실행하면 자료가 든 워크벤치가 열립니다."
no_bridge_file:
  en: "is not a folder with a {bridge_file}"
  ko: "{bridge_file} 파일이 있는 폴더가 아닙니다"
does_not_exist:
  en: "does not exist"
  ko: "존재하지 않습니다"
name_folder:
  en: "Name the bridge's folder. For a new bridge, 'bridge-expert init DIR' writes one."
  ko: "교량 폴더를 지정하십시오. 'bridge-expert init DIR'로 시작용 폴더를 만들 수 있습니다."
relative_to_folder:
  en: "Files are named relative to the bridge's folder."
  ko: "파일은 교량 폴더 기준의 상대 경로로 씁니다."
no_file:
  en: "there is no file {name!r}"
  ko: "{name!r} 파일이 없습니다"
no_system_tree:
  en: "No load-bearing member has been inspected, so there is no system tree."
  ko: "점검한 주요 부재가 없어 시스템 결함수가 없습니다."
sheet_not_found:
  en: The name is relative to the current folder. Did you mean {path}?
  ko: 현재 폴더 기준의 경로입니다. 혹시 {path}입니까?
name_parent:
  en: Name the bridge's folder, {folder}. To use this file as its sheet, give it with --sheet.
  ko: 교량 폴더({folder})를 지정하십시오. 이 파일을 조사표로 쓰려면 --sheet로 지정하십시오.
damaged_record:
  en: "the workbench's record cannot be read"
  ko: "워크벤치 기록을 읽을 수 없습니다"
export_again:
  en: "Export the bridge again. If you delete this file, the reviewer's grades are not used."
  ko: "교량을 다시 내보내십시오. 이 파일을 지우면 검토자의 등급은 반영되지 않습니다."
