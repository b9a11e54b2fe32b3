# Errors: text files, YAML, archives and data folders.
cannot_word: {en: "cannot write the sentence {key!r}: {fault} is missing or malformed", ko: "{key!r} 문구를 만들 수 없습니다. {fault} 항목이 없거나 잘못되었습니다"}
compare_shipped: {en: "Compare it with the shipped file.", ko: "기본 제공 파일과 비교하십시오."}
damaged_archive: {en: "is a damaged or locked archive ({reason})", ko: "손상되었거나 암호가 걸린 압축 파일입니다({reason})"}
save_without_password: {en: "Open it and save it again, without a password.", ko: "파일을 열어 암호 없이 다시 저장하십시오."}
unusual_packing: {en: "packed by an unusual method", ko: "지원하지 않는 압축 방식"}
archive_too_large: {en: "unpacks to more than the limit of {most:num} bytes", ko: "압축을 풀면 한도인 {most:num}바이트를 넘습니다"}
archive_too_tight: {en: "unpacks to more than the limit of {times} times its packed size", ko: "압축을 풀면 한도인 압축 크기의 {times}배를 넘습니다"}
archive_too_many: {en: "holds more than {most:num} files", ko: "파일이 {most:num}개를 넘습니다"}
leave_out_or_split: {en: "Leave out what is not needed, or split it. Save a table as CSV.", ko: "불필요한 내용을 빼거나 파일을 나누십시오. 표는 CSV로 저장하십시오."}
not_in_archive: {en: "it holds no file {name!r}", ko: "{name!r} 파일이 없음"}
cannot_write:
  en: "cannot be written ({strerror})"
  ko: "쓸 수 없습니다({strerror})"
close_or_move:
  en: "Close it if another program has it open, or choose another place."
  ko: "다른 프로그램에서 열려 있으면 닫거나 다른 위치를 고르십시오."
needs_data_folders:
  en: "It must hold at least one of the folders {folders}."
  ko: "{folders} 폴더 중 하나 이상이 있어야 합니다."
no_data_folder:
  en: "is not a data folder"
  ko: "데이터 폴더가 아닙니다"
not_in_data:
  en: "is not in the data folders"
  ko: "데이터 폴더에 없습니다"
cannot_read:
  en: "cannot be read ({error})"
  ko: "읽을 수 없습니다({error})"
check_path:
  en: "Check the path."
  ko: "경로를 확인하십시오."
too_large:
  en: "is over the limit of {limit:num} bytes"
  ko: "한도인 {limit:num}바이트를 넘습니다"
split_it:
  en: "Split it."
  ko: "파일을 나누십시오."
mixed_bytes:
  en: "holds bytes that are not {encoding} text: the file is cut off, or mixes two encodings"
  ko: "{encoding} 텍스트가 아닌 바이트가 있습니다. 파일이 잘렸거나 인코딩이 섞였습니다"
other_encoding:
  en: "is in an encoding other than UTF-8, UTF-16, CP949 and Windows-1252"
  ko: "UTF-8, UTF-16, CP949, Windows-1252 이외의 인코딩입니다"
not_text:
  en: "is not a text file"
  ko: "텍스트 파일이 아닙니다"
copy_into_folder:
  en: "Copy the file into the folder, and name it relative to that."
  ko: "파일을 폴더 안으로 복사하고 그 폴더 기준의 상대 경로로 쓰십시오."
outside_folder:
  en: "{name!r} is outside the bridge's folder"
  ko: "{name!r}은(는) 교량 폴더 밖에 있습니다"
unit_examples:
  en: "Use one such as {kinds}."
  ko: "{kinds} 같은 단위를 쓰십시오."
wrong_unit:
  en: "{unit!r} is not a unit of {kind}"
  ko: "{unit!r}은(는) {kind}의 단위가 아닙니다"
more_problems:
  en: "has {count:num} more problems"
  ko: "문제가 {count:num}건 더 있습니다"
empty:
  en: "is empty"
  ko: "비어 있습니다"
no_value:
  en: "has no value"
  ko: "값이 없습니다"
give_value:
  en: "Give one after the colon."
  ko: "콜론 뒤에 값을 쓰십시오."
not_known:
  en: "{given!r} is not known here"
  ko: "{given!r}은(는) 여기에 쓸 수 없는 값입니다"
number_alone:
  en: "Write the number alone, with no unit."
  ko: "단위 없이 숫자만 쓰십시오."
unknown_key:
  en: "unknown key {path!r}"
  ko: "알 수 없는 키 {path!r}입니다"
missing:
  en: "is missing"
  ko: "항목이 없습니다"
needs_mapping: {en: "should be YAML lines of the form 'key: value'", ko: "'키: 값' 형식의 YAML이어야 합니다"}
too_deep:
  en: "is nested deeper than {max_depth} levels"
  ko: "중첩이 {max_depth}단계를 넘습니다"
too_many_values:
  en: "holds more than {max_values:num} values once its aliases are expanded"
  ko: "별칭을 펼치면 값이 {max_values:num}개를 넘습니다"
decimal_commas:
  en: "{found} seems to have decimal commas, which here would split numbers"
  ko: "{found}에 소수점으로 쉼표를 쓴 것 같습니다. 여기서는 쉼표가 숫자를 나눕니다"
write_points:
  en: "Write decimal points, and a space after each comma."
  ko: "소수점은 마침표로 쓰고 쉼표 뒤에는 공백을 두십시오."
indent_with_spaces:
  en: "Indent with spaces, not tabs, and put text that holds ': ' or '#' in quotes."
  ko: "탭 대신 공백으로 들여쓰고, ': '나 '#'이 든 글은 따옴표로 묶으십시오."
keep_one:
  en: "Keep one of the two."
  ko: "둘 중 하나만 남기십시오."
not_yaml:
  en: "is not valid YAML: {said}"
  ko: "올바른 YAML이 아닙니다(해석기의 원문: {said})"
save_as_utf8:
  en: "Save it as UTF-8."
  ko: "UTF-8로 저장하십시오."
not_this:
  en: "{expected}, not {given!r}"
  ko: "{expected}(입력값 {given!r})"
greater_than:
  en: "should be greater than {limit}"
  ko: "{limit}보다 커야 합니다"
greater_than_equal:
  en: "should be greater than or equal to {limit}"
  ko: "{limit} 이상이어야 합니다"
less_than:
  en: "should be less than {limit}"
  ko: "{limit}보다 작아야 합니다"
less_than_equal:
  en: "should be less than or equal to {limit}"
  ko: "{limit} 이하여야 합니다"
too_short:
  en: "should have at least {limit} item(s)"
  ko: "항목이 {limit}개 이상이어야 합니다"
too_long:
  en: "should have at most {limit} items"
  ko: "항목이 {limit}개 이하여야 합니다"
string_too_short:
  en: "should have at least {limit} character(s)"
  ko: "{limit}자 이상이어야 합니다"
string_too_long:
  en: "should have at most {limit} characters"
  ko: "{limit}자 이하여야 합니다"
string_pattern_mismatch:
  en: "should match the pattern {limit!r}"
  ko: "{limit!r} 형식이어야 합니다"
one_of:
  en: "should be one of {choices}"
  ko: "{choices} 중 하나여야 합니다"
a_number:
  en: "should be a valid number"
  ko: "숫자여야 합니다"
a_finite_number:
  en: "should be a finite number"
  ko: "유한한 숫자여야 합니다"
a_whole_number:
  en: "should be a whole number"
  ko: "정수여야 합니다"
true_or_false:
  en: "should be true or false"
  ko: "true 또는 false여야 합니다"
a_text:
  en: "should be text"
  ko: "글자여야 합니다"
a_list:
  en: "should be a list"
  ko: "목록이어야 합니다"
no_zip:
  en: "its list of files cannot be read"
  ko: "파일 목록을 읽을 수 없음"
one_or_list:
  en: Write one number with no unit. Put several numbers in brackets, as in [12, 12].
  ko: 단위 없이 숫자 하나를 쓰십시오. 숫자가 여럿이면 [12, 12]처럼 대괄호로 묶으십시오.
is_folder: {en: "is a folder, but a file is needed", ko: "파일이 아니라 폴더입니다"}
name_file_in_it: {en: "Name the file in it.", ko: "그 안의 파일을 지정하십시오."}
other_kind:
  en: "seems to be another kind of file: it begins with the keys {keys}"
  ko: "다른 종류의 파일로 보입니다(처음에 나오는 키: {keys})"
keys_expected:
  en: "Check its name. The file that is needed here has these keys: {keys}."
  ko: "파일 이름을 확인하십시오. 여기에 필요한 파일의 키는 다음과 같습니다: {keys}."
