# Monitoring records: what was found in them, and what was corrected or left out.
unread:
  en: "{record}: lines that do not fit the columns were left out ({count:num}; the first is line {line:num})."
  ko: "{record}: 열 구성과 맞지 않는 {count:num}개 행을 제외함(첫 행은 {line:num}행)."
filled:
  en: "{record}: samples lost in short gaps were interpolated ({count:num})."
  ko: "{record}: 짧은 결측 구간의 {count:num}개 값을 보간함."
gaps:
  en: "{record}: the time stamps have gaps ({count:num}). The pieces between them were analysed apart."
  ko: "{record}: 시각에 공백이 {count:num}곳 있어 구간별로 나누어 분석함."
missing:
  en: "{record}, {channel}: readings are blank or not numbers ({count:num}). Short runs were interpolated, and long ones left out."
  ko: "{record}, {channel}: 비어 있거나 숫자가 아닌 값이 {count:num}개임. 짧은 구간은 보간하고 긴 구간은 제외함."
two_rates:
  en: "{record}: the heading states {stated:figures} Hz, but {used:figures6} Hz was used. Check the time column: frequencies scale with it."
  ko: "{record}: 머리글의 샘플링 주파수는 {stated:figures} Hz이나 {used:figures6} Hz를 적용함. 진동수가 이에 비례하므로 시간 열을 확인해야 함."
spikes:
  en: "{record}, {channel}: lone spikes were removed ({count:num})."
  ko: "{record}, {channel}: 단발성 이상값 {count:num}개를 제거함."
unwrapped:
  en: "{record}: there are {count} samples on each line, and they were read in order as one channel."
  ko: "{record}: 한 행에 {count}개씩 적힌 측정값을 순서대로 이어 한 채널로 읽음."
other_rates:
  en: "{record}: channels of another sampling rate were left out ({channels})."
  ko: "{record}: 샘플링 주파수가 다른 채널({channels})을 제외함."
undated:
  en: "Records with no date are not in the trend ({count:num}, such as {records}). Give their dates with --log ('log:')."
  ko: "날짜가 없는 기록 {count:num}개({records} 등)는 추세에서 제외함. --log('log:')로 날짜를 지정할 수 있음."

# What must be answered before there is a damage factor.
ask_no_mode:
  en: "What is the span's fundamental frequency? The records agree on no mode from {low:figures3} to {high:figures3} Hz. Record for longer at midspan, or state it with 'measured:'."
  ko: "경간의 기본 진동수는 얼마입니까? 기록의 {low:figures3}~{high:figures3} Hz 범위에 일관된 모드가 없습니다. 경간 중앙에서 더 오래 계측하거나 'measured:'에 값을 적으십시오."
ask_lower_mode:
  en: "Is {frequency:figures4} Hz the span's fundamental? {record} shows a mode there, below the {found:figures4} Hz of the other records. If that record is of another span, leave it out. If not, state the fundamental with 'measured:'."
  ko: "{frequency:figures4} Hz가 기본 진동수입니까? {record}에 다른 기록의 {found:figures4} Hz보다 낮은 모드가 나타납니다. 다른 경간의 기록이면 제외하고, 아니면 'measured:'에 기본 진동수를 적으십시오."
ask_below_band:
  en: "Is {frequency:figures4} Hz the span's fundamental? {record} shows a clear mode there, below the band. If it is a sideways mode or another span's, state {found:figures4} Hz with 'measured:'."
  ko: "{frequency:figures4} Hz가 기본 진동수입니까? {record}에서 지정한 범위보다 낮은 뚜렷한 모드가 나타납니다. 횡방향 모드이거나 다른 경간의 모드이면 'measured:'에 {found:figures4} Hz를 적으십시오."
ask_faint:
  en: "Is {frequency:figures4} Hz the span's fundamental? {record} shows a faint mode there, below {found:figures4} Hz, as a gauge near a support would. Record at midspan, or rule it out with --band ('band_hz:')."
  ko: "{frequency:figures4} Hz가 기본 진동수입니까? {record}에 {found:figures4} Hz보다 낮은 약한 모드가 나타나며, 계측기가 지점 가까이에 있을 때 이렇게 보입니다. 경간 중앙에서 계측하거나 --band('band_hz:')로 제외하십시오."
ask_unstable:
  en: "Is {frequency:figures4} Hz the span's fundamental? In {record} the methods disagree: one finds a mode there, below {found:figures4} Hz, and the others do not. Record for longer, or rule it out with --band ('band_hz:')."
  ko: "{frequency:figures4} Hz가 기본 진동수입니까? {record}에서 한 방법만 {found:figures4} Hz보다 낮은 이 모드를 찾아 방법 간 결과가 다릅니다. 더 오래 계측하거나 --band('band_hz:')로 제외하십시오."
ask_forced:
  en: "Is {frequency:figures4} Hz the span's fundamental, or the load's own rhythm? In {record} the methods disagree: it shows under load, but not in the free decays. Add records of other vehicles or speeds, or state the fundamental with 'measured:'."
  ko: "{frequency:figures4} Hz는 기본 진동수입니까, 하중 자체의 진동입니까? {record}에서 재하 중에는 나타나지만 자유진동에는 없어 방법 간 결과가 다릅니다. 다른 차량이나 속도의 기록을 추가하거나 'measured:'에 기본 진동수를 적으십시오."
ask_footsteps:
  en: "Is {frequency:figures4} Hz the span's fundamental, or the pace of people walking? {record} has other peaks that footsteps would make. Record the span empty or after one jump, or state the fundamental with 'measured:'."
  ko: "{frequency:figures4} Hz는 기본 진동수입니까, 보행 진동수입니까? {record}에 보행으로 생길 만한 다른 피크가 있습니다. 통행이 없을 때나 한 번 뛴 뒤에 계측하거나 'measured:'에 기본 진동수를 적으십시오."
ask_stronger:
  en: "Is {frequency:figures4} Hz the span's fundamental? {record} has a stronger peak there than at {found:figures4} Hz, though it does not behave like a mode. If it is a machine, a vehicle or the ground, rule it out with --band ('band_hz:')."
  ko: "{frequency:figures4} Hz가 기본 진동수입니까? {record}에서 모드처럼 감쇠하지는 않지만 {found:figures4} Hz보다 강한 피크가 나타납니다. 기계, 차량, 지반의 진동이면 --band('band_hz:')로 제외하십시오."
ask_far_above:
  en: "Is {measured:figures4} Hz a higher mode? It lies far above the intact {intact:figures4} Hz, so the gauges may have missed the fundamental. Check where they stand and the intact frequency, or state the fundamental with 'measured:'."
  ko: "{measured:figures4} Hz는 고차 모드입니까? 무손상 진동수({intact:figures4} Hz)보다 훨씬 높아 기본 모드를 놓쳤을 수 있습니다. 계측 위치와 무손상 진동수를 확인하거나 'measured:'에 기본 진동수를 적으십시오."
ask_far_below:
  en: "Is the intact {intact:figures4} Hz that of the same mode? The lowest mode, {measured:figures4} Hz, lies so far below it that either the span has lost most of its stiffness, or the two are different modes. Check both, then state the fundamental with 'measured:'."
  ko: "무손상 진동수({intact:figures4} Hz)는 같은 모드의 값입니까? 최저 모드({measured:figures4} Hz)가 훨씬 낮아 강성을 대부분 잃었거나 서로 다른 모드입니다. 두 값을 확인한 뒤 'measured:'에 기본 진동수를 적으십시오."

trend_step:
  en: "The frequency dropped by {change:percent1} from {since}. That exceeds the scatter of {scatter:percent1} ({count:num} records, {first} to {last}), so only the records since then count."
  ko: "{since}부터 진동수가 {change:percent1} 낮아짐. 산포 {scatter:percent1}(기록 {count:num}개, {first}~{last})를 넘는 변화이므로 그 이후의 기록만 사용함."
trend_gradual:
  en: "The frequency fell steadily by {change:percent1} from {first} to {last}. That exceeds the scatter of {scatter:percent1} ({count:num} records), so only the latest records count."
  ko: "{first}~{last}에 진동수가 꾸준히 {change:percent1} 낮아짐. 산포 {scatter:percent1}(기록 {count:num}개)를 넘는 변화이므로 최근 기록만 사용함."
trend_within:
  en: "The clearest drop from {first} to {last}, {change:percent1}, does not exceed what the scatter of {scatter:percent1} explains ({count:num} records)."
  ko: "{first}~{last}의 가장 뚜렷한 저하({change:percent1})는 산포 {scatter:percent1}로 설명되는 범위를 넘지 않음(기록 {count:num}개)."
trend_none:
  en: "The frequency did not drop from {first} to {last}. Its scatter is {scatter:percent1} ({count:num} records)."
  ko: "{first}~{last}에 진동수가 낮아지지 않음. 산포는 {scatter:percent1}임(기록 {count:num}개)."
trend_temperature:
  en: "The trend allows for temperature, {share:num2}% a degree, and the fundamental is given at {reference:num} °C."
  ko: "온도의 영향(1 °C당 {share:num2}%)을 보정하였으며 기본 진동수는 {reference:num} °C 기준임."
trend_no_temperature:
  en: "Temperatures are not given, so the season may explain a change of a few percent."
  ko: "온도 자료가 없어 몇 %의 변화는 계절의 영향일 수 있음."

ambient:
  en: "{record}: no passage leaves a clear free decay, so the frequency is from ambient vibration. Its damping is rough."
  ko: "{record}: 뚜렷한 자유진동 구간이 없어 상시 진동에서 진동수를 구함. 감쇠비는 개략값임."
tones:
  en: "{record}: steady tones at {tones} Hz do not die away. They are hum or machinery, not modes."
  ko: "{record}: {tones} Hz 성분은 감쇠하지 않으므로 고유진동이 아닌 전원 잡음이나 기계 진동으로 판단함."
no_mode:
  en: "{record}: no clear mode."
  ko: "{record}: 뚜렷한 진동 모드가 없음."
decays_differ:
  en: "{record}: its free decays disagree ({frequencies} Hz)."
  ko: "{record}: 자유진동 구간마다 진동수가 다름({frequencies} Hz)."
no_recurrence:
  en: "No frequency recurs: the records give {frequencies} Hz. Check that they are of one span."
  ko: "기록마다 진동수가 달라({frequencies} Hz) 반복되는 값이 없음. 같은 경간의 기록인지 확인해야 함."
channels_differ:
  en: "{record}: {channel} shows a lower mode than {others}, and was used. Name the vertical gauge if it is not that one."
  ko: "{record}: {others}보다 낮은 모드가 나타난 {channel} 채널을 사용함. 연직 방향 계측기가 아니면 채널을 지정해야 함."
lower_mode:
  en: "{record}: a lower frequency, {frequency:figures4} Hz, appears but does not recur. If it is the fundamental, the damage is greater."
  ko: "{record}: 더 낮은 {frequency:figures4} Hz 성분이 있으나 반복되지 않음. 이 값이 기본 진동수라면 손상은 더 큼."
imprecise:
  en: "The frequency may be off by {share:percent1} (two standard errors). More records would narrow it."
  ko: "진동수의 오차가 {share:percent1}(표준오차의 2배)에 이를 수 있음. 기록을 추가하면 줄일 수 있음."
above_intact:
  en: "The measured frequency, {measured:figures4} Hz, is above the intact one, {intact:figures4} Hz. That adds no strength: the damage factor is 1. Check the model, and that this is the first mode."
  ko: "실측 진동수({measured:figures4} Hz)가 무손상 진동수({intact:figures4} Hz)보다 높음. 강도 증가로 보지 않고 노후손상계수를 1로 함. 해석 모델과 1차 모드 여부를 확인해야 함."

shifts:
  en: "{record}, {channel}: lasting shifts of the level ({count:num}) were taken as changes of the gauge's zero, not as passages. Rule out a permanent set."
  ko: "{record}, {channel}: 복원되지 않는 변화 {count:num}건을 통과가 아닌 영점 이동으로 처리함. 잔류변형 여부를 확인해야 함."
clipped:
  en: "{record}, {channel}: the gauge seems to reach the end of its range. Its largest peaks are then too low, and a rating from them too high."
  ko: "{record}, {channel}: 게이지가 측정 범위의 한계에 이른 것으로 보임. 이 경우 최대 응력은 과소평가되고 내하력은 과대평가됨."
cut:
  en: "{record}: passages cut short by a gap or by the record's end ({count:num}) have no peak on some gauges."
  ko: "{record}: 결측이나 기록의 끝에 걸린 통과 {count:num}건은 일부 게이지의 최대 응력을 구하지 못함."
no_passage:
  en: "{record}: no passage."
  ko: "{record}: 통과가 검출되지 않음."
light:
  en: "Passages under the least stress were left out ({count:num})."
  ko: "최소 응력에 못 미치는 통과 {count:num}건을 제외함."

skipped:
  en: "{table}: totals and remarks were left out (rows {rows})."
  ko: "{table}: 합계나 주석인 행({rows}행)을 제외함."
unlisted:
  en: "Recorded passages that {table} does not list ({count:num}) have no load, and were left out."
  ko: "{table}에 없어 하중을 알 수 없는 통과 {count:num}건을 제외함."
no_peak:
  en: "{table}: passages lack a peak stress on some gauge, and are left out of its regression ({count:num}; rows {rows})."
  ko: "{table}: 일부 게이지의 최대 응력이 없는 {count:num}건({rows}행)을 해당 회귀분석에서 제외함."
not_converted:
  en: "{table}: no conversion factors are given, so its loads are taken as equivalent design loads."
  ko: "{table}: 하중 변환계수가 없어 표의 하중을 등가 설계하중으로 봄."
test_intercept:
  en: "Gauge {gauge}: the stress is not in proportion to the load (intercept, p = {p:figures2}). Check the gauge's zero and the weights."
  ko: "게이지 {gauge}: 응력이 하중에 비례하지 않음(절편, p = {p:figures2}). 게이지 영점과 중량을 확인해야 함."
test_scatter:
  en: "Gauge {gauge}: the scatter does not grow in proportion to the load (p = {p:figures2}), as the weighting assumes."
  ko: "게이지 {gauge}: 표준편차가 가중치의 가정과 달리 하중에 비례하지 않음(p = {p:figures2})."
test_locomotives:
  en: "Gauge {gauge}: the kinds of vehicle differ in stress per load (p = {p:figures2}). Check their conversion factors."
  ko: "게이지 {gauge}: 차종에 따라 단위 하중당 응력이 다름(p = {p:figures2}). 하중 변환계수를 확인해야 함."
steeper:
  en: "Gauge {gauge}: the steeper slope of the line with an intercept, {slope:figures4}, is used."
  ko: "게이지 {gauge}: 절편을 둔 회귀선의 더 큰 기울기({slope:figures4})를 적용함."
outliers:
  en: "Gauge {gauge}: outliers were kept in the regression ({count:num}; rows {rows})."
  ko: "게이지 {gauge}: 이상치 {count:num}건({rows}행)을 제외하지 않고 회귀분석에 포함함."
few:
  en: "Gauge {gauge}: {count} passages are too few for a firm coefficient of variation."
  ko: "게이지 {gauge}: 통과 {count}건은 변동계수를 신뢰하기에 부족함."

# The commands' output, and the plots.
found:
  en: "Fundamental frequency {frequency:num3} Hz (± {error:num3}), damping {damping:percent2} of critical."
  ko: "기본 고유진동수 {frequency:num3} Hz(± {error:num3}), 감쇠비 {damping:percent2}."
found_in_doubt:
  en: "The lowest clear mode is at {frequency:num3} Hz (± {error:num3}), with damping {damping:percent2} of critical. It may not be the fundamental."
  ko: "뚜렷한 최저 모드는 {frequency:num3} Hz(± {error:num3}), 감쇠비 {damping:percent2}임. 기본 진동수가 아닐 수 있음."
no_damage:
  en: "There is no damage factor until the question about the fundamental is answered."
  ko: "기본 진동수에 관한 질문이 해결될 때까지 노후손상계수를 산정하지 않음."
question: {en: "Question: {text}", ko: "질문: {text}"}
not_found:
  en: "No clear mode between {low:figures3} and {high:figures3} Hz."
  ko: "{low:figures3}~{high:figures3} Hz 범위에 뚜렷한 진동 모드가 없음."
recurs: {en: "It recurs in {seen} of {count} records.", ko: "기록 {count}개 중 {seen}개에서 반복됨."}
higher: {en: "Higher modes: {frequencies} Hz.", ko: "고차 모드: {frequencies} Hz."}
damage:
  en: "Damage factor {factor:factor}, from {measured:num3} Hz measured and {intact:num3} Hz intact."
  ko: "노후손상계수 {factor:factor}(실측 {measured:num3} Hz, 무손상 {intact:num3} Hz)."
count: {en: "Passages: {count:num}. Peak stresses in MPa, tension positive.", ko: "통과 {count:num}건. 최대 응력의 단위는 MPa이며 인장이 양임."}
wrote: {en: "Wrote {path}", ko: "{path} 파일을 저장함"}
record: {en: Record, ko: 기록}
channel: {en: Channel, ko: 채널}
rate: {en: Rate (Hz), ko: 샘플링 (Hz)}
source: {en: From, ko: 분석 구간}
free_decay: {en: "free decay × {count}", ko: "자유진동 {count}개"}
from_ambient: {en: whole record, ko: 전체 기록}
mode: {en: Mode, ko: 모드}
shape: {en: Shape, ko: 모드 형상}
methods: {en: Found by, ko: 식별 방법}
by_fdd: {en: FDD, ko: FDD}
by_ssi: {en: SSI, ko: SSI}
by_free_decay: {en: decay, ko: 자유진동}
date: {en: Date, ko: 날짜}
temperature: {en: "°C", ko: "°C"}
modes_table: {en: Modes of vibration, ko: 식별된 진동 모드}
modes_note:
  en: "± is one standard error. FDD is frequency-domain decomposition, and SSI stochastic subspace identification."
  ko: "±는 표준오차임. FDD는 주파수영역분해법, SSI는 확률적 부공간 식별법임."
stabilisation:
  en: "Stabilisation diagram. A mode is a column of stable poles on a peak of the spectrum."
  ko: "안정화도. 스펙트럼의 피크 위에 안정 극점이 세로로 이어지면 모드로 봄."
order: {en: Model order, ko: 모델 차수}
stable: {en: stable pole, ko: 안정 극점}
unstable: {en: other pole, ko: 그 밖의 극점}
singular_value: {en: spectrum (log), ko: 스펙트럼(로그)}
marked: {en: mode, ko: 모드}
doubted: {en: in doubt, ko: 확인 필요}
trend: {en: The fundamental frequency by date, ko: 날짜별 기본 진동수}
as_measured: {en: measured, ko: 실측}
corrected: {en: "at {reference:num} °C", ko: "{reference:num} °C로 보정"}
scatter_band: {en: ± 2 × scatter, ko: ± 2 × 산포}
frequency: {en: Frequency (Hz), ko: 진동수 (Hz)}
damping: {en: Damping, ko: 감쇠비}
time: {en: Time (s), ko: 시간 (s)}
when: {en: Time, ko: 시각}
duration: {en: Lasts (s), ko: 지속 (s)}
amplitude: {en: Relative amplitude, ko: 상대 진폭}
signal: {en: Vibration, ko: 진동}
signal_acceleration: {en: Acceleration (m/s²), ko: 가속도 (m/s²)}
envelope: {en: Fitted decay, ko: 적합 감쇠곡선}
intact: {en: "intact {frequency:num2} Hz", ko: "무손상 {frequency:num2} Hz"}
gauge: {en: Gauge, ko: 게이지}
passages: {en: Passages, ko: 통과 수}
slope: {en: Stress per load, ko: 단위 하중당 응력}
sd: {en: S.d. per load, ko: 표준편차}
cov: {en: C.o.v., ko: 변동계수}
line: {en: "a + b·x", ko: "a + b·x"}
locomotive: {en: Vehicle, ko: 차종}
factor: {en: Factor m, ko: 변환계수 m}
weight: {en: Weight, ko: 중량}
equivalent_load: {en: Equivalent design load, ko: 등가 설계하중}
peak: {en: Peak stress, ko: 최대 응력}
shapes_note:
  en: "A shape gives each channel's motion ({channels}), the largest being 1."
  ko: "모드 형상은 채널({channels})별 진폭이며 최댓값을 1로 함."
