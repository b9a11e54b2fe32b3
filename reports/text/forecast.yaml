title: {en: Forecast, ko: 장래 성능 예측}
label: {en: Forecast, ko: 장래 예측}
nothing:
  en: No member has been assessed, so there is nothing to forecast from.
  ko: 평가된 부재가 없어 장래 성능을 예측할 수 없음.
line_now:
  en: "The {member} is at {grade} or worse already, and will decline further unless it is repaired."
  ko: "{member} 부재는 이미 {grade} 이하이며, 보수하지 않으면 더 저하됨."
line_likely:
  en: "With no repair, the {member} is the first load-bearing member likely to reach {grade}: {likely} ({percent}% chance: {early})."
  ko: "무보수 시 주요 부재 중 {member} 부재가 가장 먼저 {grade}에 도달할 것으로 예상됨: {likely}(확률 {percent}% 시점 {early})."
line_late:
  en: "With no repair, the {member} is the load-bearing member likeliest to reach {grade} within {years} years, with a chance of {chance}."
  ko: "무보수 시 {years}년 이내에 {grade}에 도달할 확률이 가장 높은 주요 부재는 {member}({chance})임."
intro:
  en: "Each member starts from its governing grade today and declines by a Markov chain. Its index goes through the same fault trees, year by year. This is a statistical outlook for planning, and does not replace the next inspection."
  ko: "각 부재는 현재의 적용 등급에서 출발하여 마르코프 체인에 따라 저하되며, 그 지수를 해마다 같은 결함수에 넣어 교량의 성능을 산정함. 유지관리 계획을 위한 통계적 전망이며 차기 점검을 대신하지 않음."

condition: {en: Condition index, ko: 상태 지수}
system: {en: System index, ko: 시스템 지수}
figure: {en: "Grade and β over time", ko: "등급과 β의 변화"}
figure_note:
  en: The dot is today's assessment. A β from a visual grade is a position on a scale, not a probability of collapse.
  ko: 점은 현재의 평가 결과임. 외관 등급에서 얻은 β는 척도상의 위치이며 붕괴 확률이 아님.
band: {en: "{low}th to {high}th percentile", ko: "{low}~{high} 백분위 범위"}
middle: {en: "{percent}th percentile", ko: "{percent} 백분위"}
year: {en: Year, ko: 연도}
years_ahead: {en: Years after the inspection, ko: 점검 후 경과 연수}

now: {en: now, ko: 현재}
in: {en: "{year}", ko: "{year}년"}
in_years: {en: "year {years}", ko: "{years}년 후"}
after: {en: "after {year}", ko: "{year}년 이후"}
after_years: {en: "after year {years}", ko: "{years}년 초과"}

thresholds: {en: When grades will be reached, ko: 등급 도달 시기}
thresholds_caption: {en: "The year by which a grade or a worse one is reached, with no repair", ko: 무보수 시 해당 등급 이하에 도달하는 시기}
thresholds_note:
  en: The condition index is an average. The system index follows the weakest load-bearing members, and so falls first.
  ko: 상태 지수는 평균값이며, 시스템 지수는 가장 취약한 주요 부재를 따르므로 먼저 저하됨.
index: {en: Index, ko: 구분}
threshold: {en: Grade, ko: 등급}
chance_of: {en: "{percent}% chance", ko: "확률 {percent}%"}
within: {en: "Within {years} years", ko: "{years}년 이내"}
members_caption:
  en: "Grades with no repair ({percent}th percentile), for the worst member of each kind"
  ko: "무보수 시 부재 종류별 최저 등급 부재의 예상 등급({percent} 백분위)"
member: {en: Member, ko: 부재}
reaches: {en: "{grade}, {percent}% chance", ko: "{grade} 도달 확률 {percent}%"}

repairs: {en: Repairs to expect, ko: 예상 보수}
repairs_caption: {en: Expected number of repairs, ko: 예상 보수 횟수}
count: {en: Number, ko: 부재 수}
due: {en: Due now, ko: 현재 대상}
cycles_caption: {en: Customary repair cycles of the main members, ko: 주요 부재의 통계적 보수·보강 주기}
cycles_note:
  en: "By the rating curves of Kim and Kim (2008), from the worst member's rating today (A is 5, E is 1). They count light repairs too, and so come sooner. A year is the mean, given that the repair falls within the period."
  ko: "김현배·김용수(2008)의 성능등급 곡선을 최저 등급 부재의 현재 등급(A=5, E=1)에서부터 적용함. 경미한 보수도 포함하므로 위 표보다 시기가 이름. 연도는 기간 내에 보수가 발생하는 경우의 평균임."
curve: {en: Rating curve, ko: 성능등급 곡선}
rating: {en: Rating today, ko: 현재 등급}
next: {en: Next repair, ko: 1차 보수}
second: {en: Second repair, ko: 2차 보수}

model: {en: The model, ko: 적용 모델}
shipped: {en: default, ko: 기본}
named: {en: "“{name}”", ko: "「{name}」"}
model_is: {en: "The {model} model is used.", ko: "{model} 모델을 적용함."}
model_for: {en: "The {member} follows the {model} model.", ko: "{member} 부재에는 {model} 모델을 적용함."}
model_caption: {en: "Yearly chance of dropping a grade, {model} model", ko: "{model} 모델의 등급별 연간 하락 확률"}
age: {en: Age, ko: 공용연수}

# Warnings
raised:
  en: "The {model} model has states or ages that hardly deteriorate. That is a gap in its data, so those rates were raised to the least that is allowed."
  ko: "{model} 모델에는 열화가 거의 진행되지 않는 등급 또는 공용연수 구간이 있음. 이는 자료의 공백이므로 해당 하락 확률을 하한값으로 올려 적용함."
unknown_age:
  en: "The bridge's age is unknown, since the year built or the date of inspection is missing. Each grade is taken to fall as fast as it does at any age."
  ko: "준공연도 또는 점검일이 없어 공용연수를 알 수 없음. 등급마다 전 기간 중 가장 빠른 하락 속도를 적용함."
past_data:
  en: "The {model} model rests on data up to age {last}, and this forecast runs to age {age}. An older bridge may decline faster."
  ko: "{model} 모델의 근거는 공용 {last}년까지이나 본 예측은 {age}년까지 연장함. 실제 열화는 더 빠를 수 있음."
not_inspected:
  en: "Load-bearing members that were not inspected are not in the forecast: {members} ({count} in all). The bridge may reach each grade sooner than is shown."
  ko: "점검하지 않은 주요 부재 {count}개({members})는 예측에 포함되지 않음. 실제로는 표시된 시기보다 일찍 각 등급에 도달할 수 있음."

# Assumptions
no_repair:
  en: "The forecast leaves out floods, impacts, fires and earthquakes. A member between two letters declines between the two letters' curves."
  ko: "어느 경우에도 홍수·충돌·화재·지진 등의 사고는 없다고 가정함. 두 등급 사이에 있는 부재는 두 등급의 경로 사이를 따름."
same_pace:
  en: "Members of one kind decline together, so a long bridge is not made worse by its length. The rates of different kinds have a correlation of {correlation:figures}. The bands come from {samples} random samples with a fixed seed, and include the uncertainty of the model's rates. They do not cover an error in today's grades."
  ko: "같은 종류의 부재는 함께 열화된다고 보아 교량이 길다는 이유로 불리해지지 않음. 종류가 다른 부재 간 열화 속도의 상관계수는 {correlation:figures}임. 예측 범위는 고정 난수 표본 {samples}개로 산정했으며 모델에 명시된 하락 속도의 불확실성을 포함함. 현재 등급의 오차는 포함하지 않음."
one_model:
  en: "One model serves all members for which bridge.yaml names no other. Joints, pavement and drainage commonly wear faster than the structure, and an active defect such as scour can be much faster."
  ko: "bridge.yaml에 따로 지정하지 않은 부재에는 모두 같은 모델을 적용함. 신축이음·교면포장·배수시설은 대개 구조부재보다 빨리 열화되며, 세굴 등 진행성 결함은 평균적 경향을 따르지 않음."
policy:
  en: "A member that is found at {at} or worse is repaired in the year after, to {to}. A repair does not make it younger. The table counts repairs by that rule alone, and is not the list of what must be done today."
  ko: "{at} 등급 이하로 확인된 부재는 이듬해에 {to} 등급으로 보수한다고 가정함. 보수해도 공용연수는 줄지 않음. 이 표는 이 기준에 따른 보수 횟수만 집계한 것이며, 현재 필요한 보수의 목록이 아님."
computed:
  en: "These members take, each year, the worse of the chain's index and a computed one: {members}."
  ko: "다음 부재에는 해마다 마르코프 체인의 지수와 해석으로 구한 지수 중 낮은 값을 적용함: {members}."

# The two futures.
usual: {en: "Usual upkeep", ko: "통상 유지관리"}
none: {en: "No upkeep", ko: "무보수"}
future: {en: "Case", ko: "유지관리"}
overall: {en: "Bridge's grade", ko: "교량 등급"}
source: {en: "Source", ko: "근거"}
at_end: {en: "In {years} years", ko: "{years}년 후"}
two_futures:
  en: "Two cases are shown: with the repairs that owners usually make, and with no upkeep at all."
  ko: "관리주체가 통상적으로 시행하는 보수를 반영한 경우와 보수를 전혀 하지 않는 경우의 두 가지 장래를 제시함."
line_verdict:
  en: "Today's verdict (grade {grade}) calls for action now. Do not delay it because of this forecast."
  ko: "현재 종합 판정({grade} 등급)에 따른 조치가 우선이며, 본 예측은 조치를 미룰 근거가 되지 않음."
line_left:
  en: "Members with an alert are forecast without repair: {members}."
  ko: "경보 대상 부재는 보수하지 않는 것으로 예측함: {members}."
line_usual:
  en: "With usual upkeep, the chance that the {member} is at {grade} or worse in {years} years is {chance}."
  ko: "통상 유지관리 시 {years}년 후 {member} 부재가 {grade} 이하일 확률은 {chance}임."
futures_caption:
  en: "The year by which the grade, or a worse one, is reached with each chance"
  ko: "해당 등급 이하일 확률이 각 수준에 처음 이르는 시기"
futures_note:
  en: "The bridge's grade starts at the final grade, and a dangerous load-bearing member limits it in every year. Any one member may decline early, so the bridge can be worse than each member's median grade. The system index follows the weakest load-bearing members. With usual upkeep, a member that has reached a grade may be repaired to a better one."
  ko: "교량 등급은 종합 판정에서 출발하며 같은 규칙에 따라 위험한 주요 부재의 등급으로 제한됨. 어느 부재든 먼저 저하될 수 있으므로 교량 등급이 각 부재의 중앙값보다 낮을 수 있음. 시스템 지수는 가장 취약한 주요 부재를 따름. 통상 유지관리 시에는 해당 등급에 도달한 부재가 보수되어 그 등급을 벗어날 수 있음."
usual_caption:
  en: "Grades with usual upkeep ({percent}th percentile), for the worst member of each kind"
  ko: "통상 유지관리 시 부재 종류별 최저 등급 부재의 예상 등급({percent} 백분위)"
left_note:
  en: "* It has an alert today, so it is shown with no repair."
  ko: "* 현재 경보 대상이므로 보수하지 않는 것으로 표시함."
both_caption:
  en: "Yearly chance of dropping a grade / of a usual repair, {model} model"
  ko: "{model} 모델의 등급별 연간 하락 확률 / 통상 보수 확률"
paces_caption:
  en: "Yearly chance of dropping a grade, for members with their own rates"
  ko: "별도의 열화 속도를 적용한 부재의 등급별 연간 하락 확률"
no_upkeep:
  en: "The {model} model holds no repairs, so what follows it is shown with no upkeep only. A model that is fitted to rating histories learns them."
  ko: "{model} 모델에는 보수 정보가 없어 이를 따르는 부재는 무보수인 경우만 표시함. 등급 이력으로 추정한 모델에는 보수 정보가 포함됨."
usual_upkeep:
  en: "Usual upkeep is the repairs that the model has learnt, by grade and age. It is an average of past practice. It never lifts a member above today's grade, and never repairs one that has an alert today, such as a load-bearing member at {grade} or worse."
  ko: "통상 유지관리는 모델이 등급과 공용연수별로 학습한 보수이며, 평균적 경향일 뿐 시행이 보장되지 않음. 부재를 현재 등급보다 높이지 않으며, {grade} 이하인 주요 부재 등 현재 경보 대상인 부재에는 적용하지 않음."
own_paces:
  en: "A kind of member that has no model of its own follows the model of the main structure. An active defect such as scour can be much faster."
  ko: "별도 모델이 없는 부재에는 주 구조의 모델을 적용함. 세굴 등 진행성 결함은 평균적 경향을 따르지 않음."
line_bridge:
  en: "With usual upkeep, the chance that the bridge is at {grade} or worse in {years} years is {chance}."
  ko: "통상 유지관리 시 {years}년 후 교량 등급이 {grade} 이하일 확률은 {chance}임."
reached_overall:
  en: "The bridge's grade has reached {grade} already."
  ko: "교량 등급은 이미 {grade}에 도달함."
reached_system:
  en: "The system index has reached {grade} already."
  ko: "시스템 지수는 이미 {grade}에 도달함."
