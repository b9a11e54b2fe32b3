# What set a member's letter
graded: {en: "Graded {grade} by the inspector.", ko: "점검자가 {grade} 등급으로 판정함."}
sound: {en: No defect found., ko: 손상 없음.}
repaired: {en: Repaired., ko: 보수 완료.}
by_width: {en: "{defect}: {width:figures} mm wide.", ko: "{defect}: 폭 {width:figures} mm."}
by_width_under: {en: "{defect}: under {width:figures} mm wide.", ko: "{defect}: 폭 {width:figures} mm 미만."}
by_share: {en: "{item}: {share:figures}% of the member.", ko: "{item}: 부재의 {share:figures}%."}
by_severity: {en: "{defect}: judged {severity}.", ko: "{defect}: 심각도 {severity}."}
by_extent: {en: "{defect}: extent {extent}, taken as {share:figures}%.", ko: "{defect}: 범위 {extent}({share:figures}%로 환산)."}
by_typical: {en: "{defect}: taken as {severity}, as is typical.", ko: "{defect}: 통상 심각도({severity}) 적용."}
no_width: {en: "{defect}: no width given, so taken as {severity}.", ko: "{defect}: 균열폭 미기재로 심각도 {severity} 가정."}
member: {en: "{label} {location} ({grade})", ko: "{label} {location}({grade})"}
test_carbonation: {en: a carbonation test, ko: 탄산화 시험}
test_chloride: {en: a chloride test, ko: 염화물 시험}
test_freeboard: {en: freeboard, ko: 여유고}

# What the score assumes
moved_absent: {en: "The bridge has no {kind}: its weight of {weight:figures} goes to {to}.", ko: "{kind} 없음: 가중치({weight:figures})를 {to}에 배분함."}
moved_unassessed: {en: "Not assessed: {kind}. Its weight of {weight:figures} goes to {to}.", ko: "{kind} 미평가: 가중치({weight:figures})를 {to}에 포함함."}
left_out:
  en: "These have no grade, and are left out of the total weight: {kinds}."
  ko: "평가 결과가 없어 가중치 합에서 제외한 항목: {kinds}."
unweighted:
  en: "This edition gives no weight on such a bridge to: {members}."
  ko: "이 판본의 해당 구조형식에 가중치가 없어 반영하지 않은 항목: {members}."
missing:
  en: "Members with no finding ({count} of {expected}) are left out of the averages, not counted as a. The grade is provisional until each has a row."
  ko: "기록이 없는 부재({expected}개 중 {count}개)는 a 등급으로 보지 않고 평균에서 제외함. 모든 부재의 기록이 갖추어질 때까지 잠정 등급임."
overridden:
  en: "Scour or settlement overrides the average of {average:num3}: {members}."
  ko: "조정할 수 없는 중대한 결함(세굴·침하)이 있어 가중평균 {average:num3} 대신 해당 결함도 지수를 적용함: {members}."
causeless:
  en: "Graded directly with no defect named: {members}. If the cause is scour or settlement, name it: it overrides the average."
  ko: "손상 종류 없이 등급만 기재된 부재: {members}. 원인이 세굴·침하이면 가중평균에 우선하므로 손상 종류의 기재가 필요함."
from_words:
  en: "Defects judged in words were put into the guideline's classes by a table that an AI model wrote. Measure them for a grade that is to be submitted."
  ko: "말로 판정한 손상은 AI 모델이 작성한 환산표로 지침의 등급에 대응시킴. 제출용 등급에는 실측이 필요함."

unnamed:
  en: "Graded directly with no defect named, so it is not known whether they have a major defect: {members}. Name the defect of each."
  ko: "손상 종류 없이 등급만 기재되어 중대한 결함 여부를 판정할 수 없는 부재: {members}. 손상 종류의 기재가 필요함."
remark: {en: "{text}", ko: "{text}"}
of_segment: {en: "{type}: {text}", ko: "{type}: {text}"}
edition_by_date:
  en: "The {edition} edition was chosen by the date of inspection, {inspected}. To use another, give 'guideline_edition' in bridge.yaml."
  ko: "점검일({inspected})에 따라 {edition}년판을 적용함. 다른 판은 bridge.yaml의 'guideline_edition'으로 지정함."
edition_first:
  en: "The inspection ({inspected}) is older than every edition that the product has, so the first, of {edition}, was used."
  ko: "점검일({inspected})이 수록된 모든 판보다 앞서므로 가장 오래된 {edition}년판을 적용함."

# Where a size that is not known decides a letter
ask_area:
  en: "What is the surface area of the {label} at {location}? It is estimated at {area:size3} m², which gives {grade}; the true area may give {low} to {high}. Give the area ('areas_m2' in bridge.yaml)."
  ko: "{label} {location}의 표면적 확인이 필요함. 추정 면적 {area:size3} m²로는 {grade} 등급이나 실제 면적에 따라 {low}~{high} 등급이 될 수 있음. 면적을 입력해야 함(bridge.yaml의 'areas_m2')."
ask_count:
  en: "How many members of this kind ({label}) are there at {location}, and how large are they? An estimate gives {grade}; the true sizes may give {low} to {high}. Give the count and the area ('girders' or 'units', and 'areas_m2', in bridge.yaml)."
  ko: "{label} {location}의 개수와 표면적 확인이 필요함. 추정값으로는 {grade} 등급이나 실제 크기에 따라 {low}~{high} 등급이 될 수 있음. bridge.yaml에 'girders' 또는 'units'와 'areas_m2'를 입력해야 함."
ask_unit:
  en: "Which {label} at {location} is damaged? Spread over all {count} the damage gives {grade}, and on one of them {high}. Write its number in the row, or give the row's share."
  ko: "{label} {location}의 손상이 몇 번 부재에 있는지 확인이 필요함. {count}개 전체에 분포하면 {grade}, 한 부재에 집중되면 {high} 등급임. 해당 행에 부재 번호 또는 손상 비율을 기재해야 함."

ask_weak:
  en: "How strong is the concrete of the {label} {location}? The estimate is {share:percent} of its design strength. Take cores, and add them to the table of tests."
  ko: "{label} {location}의 콘크리트 강도 확인이 필요함. 추정 강도가 설계기준강도의 {share:percent}임. 코어 시험을 실시하여 재료시험표에 추가해야 함."
ask_weak_any:
  en: "How strong is the concrete of the {label} {location}? The test gives {share:percent} of the lowest strength that is usual in a bridge. Give its design strength, and confirm the result with cores."
  ko: "{label} {location}의 콘크리트 강도 확인이 필요함. 시험값이 교량에 통상 쓰이는 최저 강도의 {share:percent}임. 설계기준강도를 입력하고 코어 시험으로 확인해야 함."
ask_slow_pulse:
  en: "Is the concrete of the {label} {location} sound? A pulse velocity of {velocity:num2} km/s means poor concrete, a crack or a void. Take cores, and add them to the table of tests."
  ko: "{label} {location}의 콘크리트 상태 확인이 필요함. 초음파 전달속도 {velocity:num2} km/s는 품질 불량, 균열 또는 공동을 뜻함. 코어 시험을 실시하여 재료시험표에 추가해야 함."
ask_weak_cores:
  en: "Does the {label} {location} carry its load? Its cores have {share:percent} of the design strength. Rate it with the measured strength, and then give that as its design strength in the table of tests."
  ko: "{label} {location}의 내하력 확인이 필요함. 코어 강도가 설계기준강도의 {share:percent}임. 실측 강도로 안전성을 평가한 뒤 재료시험표의 설계값을 그 강도로 바꾸어야 함."
ask_scour:
  en: "How much of the foundation at {location} is bare? Its scour survey gives {grade}. If its piles or its underside are generally exposed, that is major defect 1, which must be notified. Add a row that says so, or correct the survey."
  ko: "{location} 기초의 노출 상태 확인이 필요함. 세굴 안전성 평가는 {grade} 등급임. 말뚝이나 기초 하부가 전반적으로 노출되었다면 통보 대상인 중대한 결함 1번에 해당함. 외관조사표에 그 상태를 기재하거나 세굴조사 값을 바로잡아야 함."

# What must be notified
duty_major:
  en: "Notify the owner and the local authority without delay, with a damage map and photos. The owner must begin the repair within one year of the notice, and finish within two more."
  ko: "외관조사망도와 사진대지를 붙여 지체 없이 관리주체와 관할 시장·군수·구청장에게 통보해야 함. 관리주체는 통보받은 날부터 1년 이내에 보수·보강에 착수하고 착수일부터 2년 이내에 완료해야 함."
duty_public:
  en: "A danger to the public. Notify the owner and the local authority without delay, with a damage map and photos, and make it safe."
  ko: "공중이 이용하는 부위의 결함임. 외관조사망도와 사진대지를 붙여 지체 없이 관리주체와 관할 시장·군수·구청장에게 통보하고 안전조치를 해야 함."
short_of_bars: {en: "The safety assessment calls for strengthening.", ko: "안전성 검토 결과 내력 보강이 필요함."}
test_at_worst: {en: "{test}: it has reached the bars, and they are rusting.", ko: "{test}: 철근 위치까지 진행되었고 철근 부식이 확인됨."}
stated: {en: "As bridge.yaml states.", ko: "bridge.yaml에 기재된 등급임."}
set_aside:
  en: "The responsible engineer has set aside major defect {item} ({name}) of the {label} {location}: {reason}"
  ko: "책임기술자가 {label} {location}의 중대한 결함 {item}번({name})을 조정하여 제외함: {reason}"
set_aside_idle:
  en: "bridge.yaml sets aside major defect {item} of '{place}', and there is no such major defect."
  ko: "bridge.yaml에서 조정한 '{place}'의 중대한 결함 {item}번은 이번 평가에 해당하지 않음."

# Beside the fuzzy grade
dangerous:
  en: "The guideline grades these load-bearing members poor, though their fuzzy grades raise no alert: {members}. Have an engineer look at them."
  ko: "퍼지 등급으로는 경보 대상이 아니나 세부지침으로는 불량한 주요 부재가 있음: {members}. 책임기술자의 확인이 필요함."
poor_test:
  en: "One result is {grade} under “{kind}”. Tests weigh little in the score, so have an engineer look at it."
  ko: "{kind} 결과 중 {grade} 등급이 있음. 재료시험은 결함도 점수에서 비중이 작으므로 책임기술자의 확인이 필요함."
poor_structure:
  en: "One structure of the crossing is {grade} by itself, which the average does not show: {name}. It needs measures of its own."
  ko: "전체 평균에는 드러나지 않으나 {name} 구조물은 단독으로 {grade} 등급임. 해당 구조물에 대한 별도의 조치가 필요함."
load_denied:
  en: "bridge.yaml gives a safety factor above 1, and also says that the service capacity is not above the design load. Check which holds. If the capacity is lower, the bridge may need a load limit."
  ko: "bridge.yaml의 안전율은 1을 넘으나 공용내하력은 설계하중을 넘지 않는 것으로 입력됨. 어느 쪽이 맞는지 확인해야 하며, 공용내하력이 부족하면 통행 제한이 필요할 수 있음."
agree: {en: "The statutory grade {statutory} and the fuzzy grade {fuzzy} agree in letter.", ko: "법정 등급({statutory})과 퍼지 등급({fuzzy})은 같은 등급대임."}
worse: {en: "The statutory grade {statutory} is worse than the fuzzy grade {fuzzy}.", ko: "법정 등급({statutory})이 퍼지 등급({fuzzy})보다 낮음."}
better: {en: "The statutory grade {statutory} is better than the fuzzy grade {fuzzy}.", ko: "법정 등급({statutory})이 퍼지 등급({fuzzy})보다 높음."}
why_criteria:
  en: "Member criteria: of {members} members, the guideline is stricter on {stricter} and milder on {milder}. It goes by fixed bounds and the single worst defect; the fuzzy rules weigh extent and exposure, and add different defects together. With the fuzzy letters the score would be {mixed:num3} ({letter}), not {average:num3}."
  ko: "부재 평가기준: {members}개 부재 중 {stricter}개는 지침이 더 엄격하고 {milder}개는 더 완화됨. 지침은 고정된 기준값과 가장 나쁜 손상 하나로 판정하고, 퍼지 규칙은 범위와 노출을 함께 보며 서로 다른 손상을 합산함. 부재에 퍼지 등급을 대입하면 결함도 점수는 {average:num3}에서 {mixed:num3}({letter})(으)로 바뀜."
why_weights:
  en: "Averaging: the same member letters give {letter} under the guideline and {fuzzy} in the fault tree. The guideline has its own weights, counts material tests, and lets the index rise steeply from a to e. Its largest share comes from {kind}: {share:num}% of the score."
  ko: "평균 방식: 부재 등급이 같아도 지침으로는 {letter}, 결함수로는 {fuzzy}임. 지침은 가중치가 다르고 재료시험을 포함하며 a에서 e로 갈수록 결함도 지수가 가파르게 커짐. 점수에 가장 크게 기여한 항목은 {kind}({share:num}%)임."
why_override:
  en: "Override: the guideline lets scour or settlement set the grade. The fuzzy grade stays an average, and shows that danger as an alert."
  ko: "중대한 결함: 지침은 세굴·침하가 등급을 결정하도록 함. 퍼지 등급은 평균값이며 해당 위험은 경보로 따로 표시함."
why_structures:
  en: "Other structures: this one averages {own}, and the whole crossing is {grade}. The fuzzy grade is of this one alone."
  ko: "다른 구조물: 이 구조물의 평균은 {own}, 전체 시설물은 {grade}임. 퍼지 등급은 이 구조물만의 결과임."
why_safety:
  en: "Safety: the safety grade {safety} is worse than the condition grade {condition}, and so governs."
  ko: "안전성: 안전성평가 결과({safety})가 상태평가 결과({condition})보다 낮아 종합 등급을 결정함."

# The chapter
title: {en: Statutory grade, ko: 법정 상태평가}
label: {en: Statutory grade, ko: 법정 등급}
line: {en: "Score {score} by the {edition} edition; fuzzy grade {fuzzy}. Guideline figures unverified.", ko: "{edition}년판 결함도 점수 {score}, 퍼지 등급 {fuzzy}. 지침 수치는 원문 미대조."}
no_grade: {en: No member has a finding that the guideline can grade., ko: 세부지침으로 평가할 수 있는 부재 기록이 없음.}
provisional: {en: provisional, ko: 잠정}
score: {en: Defect score, ko: 환산 결함도 점수}
fuzzy: {en: Fuzzy grade, ko: 퍼지 등급}
safety: {en: Safety by the guideline, ko: 안전성평가}
condition: {en: "Statutory condition {grade}", ko: "상태평가 {grade}"}
factor: {en: "Safety factor {factor}", ko: "안전율 {factor}"}
not_rated: {en: Not assessed, ko: 미실시}
intro: {en: "Graded by the {edition} edition of the {source}. The weights are those for this type: {weights}.", ko: "{source} {edition}년판에 따라 평가하였으며, 가중치는 ‘{weights}’의 값을 적용함."}
grades_title: {en: Grades by span and member, ko: 경간·부재별 상태평가}
grid: {en: "Members' grades", ko: 부재별 상태평가 결과}
grid_note: {en: "a is best and e worst. Q: not inspected. Blank: no such member there.", ko: "a가 가장 좋고 e가 가장 나쁨. Q는 미점검, 빈칸은 해당 부재 없음."}
at: {en: At, ko: 위치}
mean: {en: Mean, ko: 평균}
weight: {en: Weight, ko: 가중치}
weights: {en: From mean indices to the score, ko: 환산 결함도 점수 산정}
kind: {en: Item, ko: 평가 항목}
graded_count: {en: Graded, ko: 평가 수}
index: {en: Mean index, ko: 평균 결함도 지수}
listed_weight: {en: Listed weight, ko: 지침 가중치}
used_weight: {en: Weight used, ko: 적용 가중치}
contribution: {en: Share of score, ko: 환산 점수}
total: {en: Total, ko: 합계}
structures: {en: Structures of the crossing, ko: 구조물별 상태평가 결과}
structure: {en: Structure, ko: 구조물}
part: {en: Part, ko: 구분}
length: {en: Length (m), ko: 연장 (m)}
lanes: {en: Lanes, ko: 차로}
whole: {en: Whole crossing, ko: 전체 시설물}
poor: {en: Why members are graded c or worse, ko: c 등급 이하 부재의 판정 근거}
column_member: {en: Member, ko: 부재}
column_grade: {en: Grade, ko: 등급}
column_table: {en: Table, ko: 지침 표}
column_reason: {en: Reason, ko: 판정 근거}
column_statutory: {en: Statutory, ko: 법정}
column_fuzzy: {en: Fuzzy, ko: 퍼지}
column_fuzzy_reason: {en: Fuzzy reason, ko: 퍼지 판정 근거}
beside_title: {en: Comparison with the fuzzy grade, ko: 퍼지 등급과의 비교}
differences: {en: Members whose letters differ, ko: 등급이 서로 다른 부재}
capped: {en: "The worst {shown} of {count} are shown. The export command lists all.", ko: "{count}개 중 나쁜 순으로 {shown}개만 표시함. 전체는 export 명령으로 확인할 수 있음."}
due_title: {en: Next inspections, ko: 차기 점검·진단 시기}
due: {en: "Due dates at the final grade, {grade}", ko: "종합등급 {grade}의 점검·진단 주기"}
due_kind: {en: Kind, ko: 구분}
due_months: {en: Interval (months), ko: 주기 (개월)}
due_date: {en: Due by, ko: 기한}
due_note: {en: "Counted from this inspection, unless bridge.yaml gives the last date of a kind. Which kinds the law requires depends on the facility's class.", ko: bridge.yaml에 최근 실시일이 없으면 금회 점검일부터 기산함. 의무 실시 대상은 시설물의 종별에 따라 다름.}
one_stricter:
  en: "Members on which the guideline is only one letter stricter are left out."
  ko: "지침이 한 등급만 더 엄격한 부재는 생략함."
river_weight:
  en: "Over a river, the guideline raises the weight of a foundation that has a grade."
  ko: "하천교량은 지침에 따라 평가한 기초의 가중치를 할증함."
overriding_score:
  en: "Score, since scour or settlement overrides the average"
  ko: "세굴·침하가 있어 평균 대신 적용하는 점수"
