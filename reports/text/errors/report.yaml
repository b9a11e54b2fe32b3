# Errors and warnings: report.
bad_name: {en: "does not have the ending of a report's format", ko: "보고서 형식의 확장자가 아닙니다"}
font_missing:
  en: "{package} is missing. Install bridge-expert again."
  ko: "{package} 패키지가 없습니다. bridge-expert를 다시 설치하십시오."
no_pango:
  en: "A PDF needs the Pango library. Install it with 'apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0' (Debian, Ubuntu), 'dnf install pango' (Fedora), 'brew install pango' (macOS) or, on Windows, 'pacman -S mingw-w64-x86_64-pango' in MSYS2."
  ko: "PDF를 만들려면 Pango 라이브러리가 필요합니다. 'apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0'(Debian, Ubuntu), 'dnf install pango'(Fedora), 'brew install pango'(macOS) 또는 Windows의 MSYS2에서 'pacman -S mingw-w64-x86_64-pango'로 설치하십시오."
compare_template:
  en: "Compare it with the shipped template."
  ko: "기본 템플릿과 비교해 보십시오."
template_fails:
  en: "the template fails: {cause}"
  ko: "템플릿 오류: {cause}"
end_with:
  en: "End it with one of: {suffixes}."
  ko: "다음 중 하나로 끝내십시오: {suffixes}."
bad_drawing_name: {en: "does not have the ending of a drawing's format", ko: "그림 형식의 확장자가 아닙니다"}
one_for_many:
  en: "is the name of one report, but this run writes a report for each bridge"
  ko: "보고서 하나의 이름이지만 이 실행은 교량마다 보고서를 만듭니다"
name_a_folder:
  en: "Name a folder."
  ko: "폴더를 지정하십시오."
workers:
  en: "--workers must be at least 1, and applies only to this machine"
  ko: "--workers는 1 이상이어야 하며 이 컴퓨터에만 적용됩니다"
leave_workers_out:
  en: "With a scheduler, leave it out."
  ko: "스케줄러를 쓸 때는 생략하십시오."
other_format:
  en: does not have the ending of the format {form}
  ko: "{form} 형식 보고서의 이름이 아닙니다"
leave_format_out:
  en: "Leave the format out."
  ko: "형식 지정을 생략하십시오."
install_dask:
  en: "Install it with: pip install 'bridge-expert[cluster]'"
  ko: "다음 명령으로 설치하십시오: pip install 'bridge-expert[cluster]'"
no_dask:
  en: "a scheduler needs Dask, which is not installed"
  ko: "스케줄러에 필요한 Dask가 설치되어 있지 않습니다"
no_scheduler:
  en: "no Dask scheduler answers at {address!r} ({error})"
  ko: "{address!r} 주소에서 Dask 스케줄러가 응답하지 않습니다({error})"
give_address:
  en: "Give the address that 'dask scheduler' prints, such as tcp://HOST:8786."
  ko: "'dask scheduler'가 출력한 주소(예: tcp://HOST:8786)를 지정하십시오."
no_workers:
  en: "The scheduler has no workers yet. Waiting for one."
  ko: "스케줄러에 아직 작업자가 없어 기다립니다."
lost_scheduler:
  en: "lost the scheduler at {address}. The finished reports are kept; run the same command again to go on."
  ko: "{address} 스케줄러와의 연결이 끊어졌습니다. 완성된 보고서는 남아 있으니 같은 명령을 다시 실행하십시오."
workers_died:
  en: every worker that tried this bridge died. They may need more memory.
  ko: "이 교량을 맡은 작업자가 모두 중단되었습니다. 메모리가 부족할 수 있습니다."
cluster_failed:
  en: "the cluster could not run it ({name}: {error}). The scheduler and every worker need bridge-expert installed."
  ko: "클러스터에서 실행하지 못했습니다({name}: {error}). 스케줄러와 모든 작업자에 bridge-expert가 설치되어 있어야 합니다."
too_much_to_send:
  en: "holds over {max_bytes} MB, which is too much to send to a worker"
  ko: "{max_bytes} MB를 넘어 작업자에게 보낼 수 없습니다"
move_out:
  en: "Move out what the diagnosis does not use, or run this bridge without a scheduler."
  ko: "진단에 쓰지 않는 파일을 옮기거나 이 교량은 스케줄러 없이 실행하십시오."
other_version:
  en: "the worker's bridge-expert ({version}) or its shipped data differs from this machine's ({version2}). Install the same release on every worker."
  ko: "작업자의 bridge-expert({version}) 또는 기본 자료가 이 컴퓨터({version2})와 다릅니다. 모든 작업자에 같은 버전을 설치하십시오."
unwritable:
  en: "cannot hold the reports ({strerror})"
  ko: "보고서를 저장할 수 없습니다({strerror})"
name_writable:
  en: "Name a folder that you can write to."
  ko: "쓰기 가능한 폴더를 지정하십시오."
process_died:
  en: "its process died {attempts} times (exit code {code})"
  ko: "프로세스가 {attempts}회 중단되었습니다(종료 코드 {code})"
out_of_memory:
  en: "{cause}. It may have run out of memory."
  ko: "{cause}. 메모리가 부족했을 수 있습니다."
out_of_date:
  en: "{message}\n{earlier} is from an earlier run, and is out of date."
  ko: "{message}\n{earlier} 파일은 이전 실행의 결과이므로 최신이 아닙니다."
sheet_for_one:
  en: "--sheet is for one bridge, with no --scheduler"
  ko: "--sheet는 이 컴퓨터에서 교량 하나를 진단할 때만 쓸 수 있습니다"
name_each_sheet:
  en: "Name each bridge's sheet in its bridge.yaml."
  ko: "각 교량의 조사표는 bridge.yaml에 적으십시오."
need_a_folder:
  en: "the reports need a folder"
  ko: "보고서를 저장할 폴더가 필요합니다"
name_with_o:
  en: "Name one with -o."
  ko: "-o로 지정하십시오."
no_photo_folder: {en: "there is no folder {name!r}", ko: "{name!r} 폴더가 없습니다"}
no_file: {en: "there is no file {name!r}", ko: "{name!r} 파일이 없습니다"}
relative: {en: Name it relative to the bridge's folder., ko: 교량 폴더를 기준으로 적으십시오.}
unknown_language: {en: "unknown language {word!r}", ko: "{word!r}은(는) 알 수 없는 언어입니다"}
unknown_format: {en: "unknown format {word!r}", ko: "{word!r}은(는) 알 수 없는 파일 형식입니다"}
unknown_form: {en: "unknown form {word!r}", ko: "{word!r}은(는) 알 수 없는 보고서 양식입니다"}
unknown_units: {en: "unknown units {word!r}", ko: "{word!r}은(는) 알 수 없는 단위계입니다"}
korean_form:
  en: "the form {form!r} is Korea's, and this bridge has 'scheme: {scheme}'"
  ko: "{form!r} 양식은 한국 법정 양식인데 이 교량은 'scheme: {scheme}'입니다"
use_standard: {en: "Leave the form out, or set 'scheme: korea'.", ko: "양식 지정을 생략하거나 'scheme: korea'로 바꾸십시오."}
nothing_to_notify:
  en: "there is nothing to notify: no major defect, and no serious defect of a part that the public uses"
  ko: "통보할 중대한 결함이나 공중이 이용하는 부위의 결함이 없습니다"
unexpected: {en: "unexpected {kind}: {error}", ko: "예상하지 못한 {kind}: {error}"}
needs_other: {en: "'members' and 'symbols' each need an entry 'other'", ko: "'members'와 'symbols'에 각각 'other' 항목이 있어야 합니다"}
ends_first: {en: "'end' is before 'start'", ko: "'end'가 'start'보다 앞섭니다"}
