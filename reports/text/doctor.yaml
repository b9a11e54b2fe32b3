# What `doctor` prints.
present:
  en: "[ok]       {purpose}"
  ko: "[있음] {purpose}"
missing:
  en: "[MISSING]  {purpose}"
  ko: "[없음] {purpose}"
optional:
  en: "[optional] {purpose}"
  ko: "[선택] {purpose}"
ready:
  en: "This machine is ready."
  ko: "사용 준비가 되었습니다."
not_ready:
  en: "Something that is needed is missing."
  ko: "필요한 항목이 빠져 있습니다."
for_data:
  en: "The rules and the knowledge base"
  ko: "규칙과 지식베이스"
for_fonts:
  en: "Korean and Latin fonts, for reports"
  ko: "보고서용 한글·영문 글꼴"
for_pango:
  en: "Pango, for PDF reports"
  ko: "PDF 보고서용 Pango"
for_records:
  en: "Readers for TDMS, UFF and MATLAB 7.3 records"
  ko: "TDMS, UFF, MATLAB 7.3 계측 파일 읽기"
for_postgres:
  en: "The driver for a workbench on PostgreSQL"
  ko: "워크벤치용 PostgreSQL 드라이버"
for_cluster:
  en: "Dask, for reports on several machines"
  ko: "여러 컴퓨터에서 보고서를 만드는 Dask"
for_cudd:
  en: "CUDD, for large fault trees"
  ko: "대형 결함수용 CUDD"
for_cache:
  en: "A cache folder, for a quick start"
  ko: "빠른 시작을 위한 캐시 폴더"
fault:
  en: "{fault}"
  ko: "{fault}"
install_again:
  en: "Install bridge-expert again, with its dependencies."
  ko: "bridge-expert를 의존 패키지와 함께 다시 설치하십시오."
install_extra:
  en: "Run: pip install 'bridge-expert[{extra}]'"
  ko: "다음을 실행하십시오: pip install 'bridge-expert[{extra}]'"
pango_linux:
  en: "On Debian or Ubuntu, run: apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0. On Fedora: dnf install pango. Until then, write HTML, Word or HWPX."
  ko: "Debian, Ubuntu: apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0. Fedora: dnf install pango. 그 전에는 HTML, Word, HWPX로 출력하십시오."
pango_darwin:
  en: "Run: brew install pango. Until then, write HTML, Word or HWPX."
  ko: "brew install pango를 실행하십시오. 그 전에는 HTML, Word, HWPX로 출력하십시오."
pango_win32:
  en: "Install MSYS2, and in it run: pacman -S mingw-w64-x86_64-pango. Then set WEASYPRINT_DLL_DIRECTORIES to its mingw64/bin folder. Until then, write HTML, Word or HWPX."
  ko: "MSYS2를 설치하고 pacman -S mingw-w64-x86_64-pango를 실행한 뒤 WEASYPRINT_DLL_DIRECTORIES에 mingw64/bin 폴더를 지정하십시오. 그 전에는 HTML, Word, HWPX로 출력하십시오."
no_cudd:
  en: "The package dd has no CUDD on this system. Trees give the same answers, but large ones are slower."
  ko: "이 시스템의 dd 패키지에는 CUDD가 없습니다. 결과는 같으나 큰 결함수는 느립니다."
set_cache:
  en: "Set {name} to a folder that you can write to."
  ko: "{name}에 쓰기 가능한 폴더를 지정하십시오."
