# Monitoring records and tables of passages that cannot be read.
no_channel: {en: "has no channel {name!r}", ko: "{name!r} 채널이 없습니다"}
name_a_channel: {en: "Name one with --channel: {names}.", ko: "--channel로 채널을 지정하십시오: {names}."}
no_vibration: {en: has no channel of vibration, ko: 진동 채널이 없습니다}
no_strain: {en: has no channel of strain, ko: 변형률 채널이 없습니다}
no_strain_unit: {en: has no unit of strain or stress, ko: 변형률이나 응력의 단위가 없습니다}
write_the_unit:
  en: "Write it in the heading, as in 'S1 [microstrain]' or 'S1 [MPa]', or give --unit ('unit:')."
  ko: "머리글에 'S1 [microstrain]'이나 'S1 [MPa]'처럼 적거나 --unit('unit:')을 지정하십시오."
needs_extra:
  en: "is in the format {kind}, whose reader is not installed"
  ko: "{kind} 형식이지만 이를 읽는 패키지가 설치되어 있지 않습니다"
install_extra:
  en: "Install the extra 'records': pip install 'bridge-expert[records]'."
  ko: "추가 구성 'records'를 설치하십시오: pip install 'bridge-expert[records]'."
too_many_values: {en: "holds more than the limit of {most:num} values", ko: "값이 한도인 {most:num}개를 넘습니다"}
too_many_bytes: {en: "is over the limit of {most:num} bytes", ko: "한도인 {most:num}바이트를 넘습니다"}
split_or_fewer: {en: "Split it, or read fewer channels.", ko: 파일을 나누거나 채널 수를 줄이십시오.}
time_unit:
  en: its time advances by {step:figures3} on each line, in a unit that is not stated
  ko: "시간이 행마다 {step:figures3}씩 늘어나는데 단위가 적혀 있지 않습니다"
head_the_times: {en: "Name the column 'time [ms]' or 'time [s]'. Or:", ko: "열 제목을 'time [ms]'나 'time [s]'로 적으십시오. 또는"}
order_of_time: {en: "Sort the lines by time. Or:", ko: 행을 시간 순으로 정렬하십시오. 또는}
give_rate:
  en: "Give the sampling rate in hertz (--rate, or 'rate_hz:' in a capacity file)."
  ko: "샘플링 주파수(Hz)를 지정하십시오(--rate, 내하력 파일에서는 'rate_hz:')."
rate_above_zero: {en: "the sampling rate must be above 0, not {rate}", ko: "샘플링 주파수는 0보다 커야 하는데 {rate}입니다"}
no_times: {en: has no column of times, ko: 시간 열이 없습니다}
few_samples: {en: "has only {count} samples", ko: "측정값이 {count}개뿐입니다"}
no_arrays:
  en: "holds no array of samples (it has: {names})"
  ko: "측정값 배열이 없습니다(들어 있는 항목: {names})"
save_plain_arrays:
  en: Save the samples as a plain array of numbers, not as a table, timetable or other object.
  ko: 측정값을 table, timetable 등의 객체가 아닌 숫자 배열로 저장하십시오.
cut_short: {en: is cut short, ko: 파일이 중간에 끊겼습니다}
count_differs:
  en: says that a channel has {stated:num} samples, but holds {count:num}
  ko: "한 채널의 측정값이 {stated:num}개라고 되어 있으나 {count:num}개입니다"
copy_again: {en: Copy it again from where it was recorded., ko: 원본에서 다시 복사하십시오.}
no_time_response:
  en: holds no time response (data set 58, function type 1)
  ko: 시간 이력(데이터 세트 58, 함수 유형 1)이 없습니다
may_be_wrapped:
  en: "has {count} numbers on each line. They could be {count} channels, but they may be one channel wrapped over lines"
  ko: "한 행의 숫자 {count}개가 하나의 이력처럼 이어지므로 한 채널을 여러 행에 나누어 적은 것일 수 있습니다"
unwrap_or_name:
  en: "If they are one channel, save one sample on each line. If not, put a row of the channels' names above them."
  ko: "그렇다면 한 행에 측정값을 하나씩 저장하십시오. 서로 다른 채널이면 위에 채널 이름 행을 넣으십시오."
second_series:
  en: "has one channel with several samples on each line, but a second series of numbers follows this line"
  ko: "측정값을 여러 행에 나누어 적었으며 이 행 뒤에 다른 숫자가 이어집니다"
rates_differ:
  en: has channels of different sampling rates. Save those of one rate in a file of their own
  ko: 채널마다 샘플링 주파수가 다릅니다. 같은 주파수의 채널만 따로 저장하십시오
no_rows: {en: has no rows of numbers near its top, ko: 파일 앞부분에 숫자로 된 행이 없습니다}
one_a_line:
  en: "A record has one sample on each line: a time, then a number for each channel."
  ko: 한 행에 시각과 채널별 측정값을 하나씩 적으십시오.
no_line_ends: {en: has no line ends, ko: 줄바꿈이 없습니다}
lines_unfit:
  en: "this line and {count:num} more do not fit the columns of the others"
  ko: "이 행과 그 밖의 {count:num}개 행이 다른 행의 열 구성과 맞지 않습니다"
same_channels:
  en: "Give every line a time and the same channels, and begin remarks with '#'."
  ko: "모든 행에 시각과 같은 채널을 적고, 주석은 '#'로 시작하십시오."
unreadable: {en: "cannot be read ({why})", ko: "읽을 수 없습니다({why})"}
check_the_path: {en: "Check the path, and that the file is whole.", ko: 경로와 파일 손상 여부를 확인하십시오.}
archive_count:
  en: "holds {count:num} records; an archive may hold 1 to {most:num}"
  ko: "기록이 {count:num}개입니다. 압축 파일에는 1~{most:num}개를 담을 수 있습니다"
binary: {en: is a binary file of an unknown kind, ko: 종류를 알 수 없는 이진 파일입니다}
not_read_as: {en: "cannot be read as {kind} ({why})", ko: "{kind} 형식으로 읽을 수 없습니다({why})"}
export_as:
  en: Export it from the instrument's program as CSV, MATLAB, NumPy, TDMS, LVM or UFF.
  ko: 계측 프로그램에서 CSV, MATLAB, NumPy, TDMS, LVM, UFF 중 하나로 내보내십시오.
log_columns: {en: "has no column 'date' and no column 'temperature'", ko: "'date' 열과 'temperature' 열이 모두 없습니다"}
no_temperature: {en: "is not a temperature from −60 to 80 °C", ko: −60~80 °C 범위의 온도가 아닙니다}
logged_twice: {en: names a record for the second time, ko: 같은 기록이 두 번 적혀 있습니다}
not_among: {en: "{name!r} is not among the records", ko: "{name!r} 기록이 분석 대상에 없습니다"}
name_the_file:
  en: Write the name of the record's file, or take the row out.
  ko: 기록의 파일 이름을 적거나 이 행을 지우십시오.
time_stands:
  en: "its time does not advance"
  ko: "시간이 증가하지 않습니다"
coarse_stamps:
  en: "its time stamps are too coarse to show the sampling rate"
  ko: "시각의 해상도가 낮아 샘플링 주파수를 알 수 없습니다"
factor_or_stresses:
  en: "needs either 'factor', or both 'design_stress' and 'stress'"
  ko: "'factor'를 적거나 'design_stress'와 'stress'를 모두 적어야 합니다"
add_gauge_column:
  en: "Add a column for each gauge, headed such as 'S1 [MPa]'."
  ko: "게이지마다 'S1 [MPa]'와 같은 제목의 열을 추가하십시오."
no_peak_column:
  en: "has no column of peak stresses"
  ko: "최대 응력 열이 없습니다"
write_the_time:
  en: "Write it as 2026-04-02 14:05:30."
  ko: "2026-04-02 14:05:30과 같이 적으십시오."
no_time:
  en: is not a time
  ko: "시각이 아닙니다"
counts_differ:
  en: "lists {count} passages, and the records show {count2}"
  ko: "표의 통과는 {count}건인데 기록에는 {count2}건이 있습니다"
give_times:
  en: "Give each row its 'time', or set 'least_stress' to leave out light vehicles. 'bridge-expert passages' lists what the records show."
  ko: "행마다 'time'을 적거나 'least_stress'로 가벼운 차량을 제외하십시오. 기록의 통과 목록은 'bridge-expert passages'로 볼 수 있습니다."
no_own_passage:
  en: does not match exactly one recorded passage
  ko: "대응하는 통과가 없거나 둘 이상입니다"
check_the_time:
  en: Check the time. If each record's time starts at 0, leave the times out, and the rows are matched in order.
  ko: 시각을 확인하십시오. 기록마다 시각이 0부터 시작한다면 표에서 시각을 빼십시오. 그러면 순서대로 대응시킵니다.
no_factor:
  en: "the locomotive {cell!r} has no conversion factor"
  ko: "차종 {cell!r}의 변환계수가 없습니다"
no_passages:
  en: "has no passages"
  ko: "통과가 없습니다"
above_zero:
  en: "must be above 0"
  ko: "0보다 커야 합니다"
few_passages:
  en: "{name}: a regression needs {least_passages} passages with a stress, and {gauge!r} has {count}"
  ko: "{name}: 회귀분석에는 응력이 있는 통과가 {least_passages}건 필요한데 {gauge!r}에는 {count}건뿐입니다"
name_a_record:
  en: "name at least one record"
  ko: "기록을 하나 이상 지정하십시오"
not_positive:
  en: "{name} must be a number above 0, not {value:figures}"
  ko: "{name}은(는) 0보다 큰 수여야 하는데 {value:figures}입니다"
output_is_record:
  en: "{output} is one of the records. Write to another file."
  ko: "{output}은(는) 분석할 기록입니다. 다른 파일에 저장하십시오."
band_low:
  en: "the band's lower end"
  ko: "범위의 하한"
band_width:
  en: "the band's width"
  ko: "범위의 폭"
sampling_rate:
  en: "the sampling rate"
  ko: "샘플링 주파수"
intact_frequency:
  en: "the intact frequency"
  ko: "무손상 진동수"
modulus:
  en: "the modulus"
  ko: "탄성계수"
least_stress:
  en: "the least stress"
  ko: "최소 응력"
factor_of:
  en: "the factor of {name!r}"
  ko: "{name!r}의 변환계수"
design_load:
  en: "the design load"
  ko: "설계하중"
factors_and_load:
  en: "conversion factors and the design load go together. Give both."
  ko: "변환계수와 설계하중은 함께 지정해야 합니다."
bad_factor:
  en: "--factor {pair!r} is not NAME=NUMBER, such as diesel=1.015"
  ko: "--factor {pair!r}은(는) diesel=1.015와 같은 이름=숫자 형식이 아닙니다"
