# Errors: the frame of a problem, dates, numbers and arguments.
error: {en: "error: {text}", ko: "오류: {text}"}
warning: {en: "warning: {text}", ko: "경고: {text}"}
sentence: {en: "{text}.", ko: "{text}."}
line: {en: "line {line}", ko: "{line}번째 줄"}
row: {en: "row {row}", ko: "{row}행"}
column: {en: "column {column}", ko: "{column} 열"}
did_you_mean: {en: "Did you mean {word!r}?", ko: "혹시 {word!r}입니까?"}
use_one_of: {en: "Use one of: {choices}.", ko: "다음 중 하나를 쓰십시오: {choices}."}
not_a_number: {en: "{text!r} is not a number", ko: "{text!r}은(는) 숫자가 아닙니다"}
out_of_range:
  en: "{value} is not between {low:figures} and {high:size}"
  ko: "{value}은(는) {low:figures}~{high:size} 범위를 벗어납니다"
day_or_month:
  en: "{text!r} could be day first or month first; write {year}-{second:02}-{first:02} or {year}-{first:02}-{second:02}"
  ko: "{text!r}은(는) 일이 먼저인지 월이 먼저인지 알 수 없습니다. {year}-{second:02}-{first:02} 또는 {year}-{first:02}-{second:02}처럼 쓰십시오"
no_year:
  en: "does not show which part is the year"
  ko: "어느 부분이 연도인지 알 수 없습니다"
bad_date:
  en: "{shown!r} {cause}; write it as 2026-04-02"
  ko: "{shown!r}: {cause}. 2026-04-02처럼 쓰십시오"
no_such_day:
  en: "{shown!r} is not a day of the calendar; write it as 2026-04-02"
  ko: "{shown!r}은(는) 달력에 없는 날짜입니다. 2026-04-02처럼 쓰십시오"
decimal_mark:
  en: "{plain!r} could be {whole} or a decimal fraction; write {whole} or {plain}0"
  ko: "{plain!r}은(는) {whole}일 수도, 소수일 수도 있습니다. {whole} 또는 {plain}0으로 쓰십시오"
later_format:
  en: "this release reads format version {known}, not {version}; upgrade bridge-expert"
  ko: "이 릴리스는 형식 버전 {known}까지 읽는데 파일은 버전 {version}입니다. bridge-expert를 업그레이드하십시오"
not_a_full_date:
  en: "is not a full date"
  ko: "완전한 날짜가 아닙니다"
add_key:
  en: "Add '{key}:'."
  ko: "'{key}:' 항목을 추가하십시오."
ENOENT:
  en: "No such file or directory"
  ko: "파일이나 폴더가 없음"
EACCES:
  en: "Permission denied"
  ko: "권한이 없음"
EEXIST:
  en: "File exists"
  ko: "같은 이름의 파일이 있음"
EISDIR:
  en: "Is a directory"
  ko: "파일이 아니라 폴더임"
ENOTDIR:
  en: "Not a directory"
  ko: "폴더가 아님"
ENOSPC:
  en: "No space left on device"
  ko: "디스크 공간이 부족함"
EROFS:
  en: "Read-only file system"
  ko: "읽기 전용 파일 시스템"
EADDRINUSE:
  en: "Address already in use"
  ko: "이미 사용 중인 주소"
