# The plan of an inventory.
kind: {en: Bridge network repair plan, ko: 교량 유지보수 계획}
subtitle: {en: "{bridges:num} bridges over {years} years", ko: "교량 {bridges:num}개소, {years}개년"}
best: {en: This plan, ko: 본 계획}
worst_first: {en: Worst first, ko: 최악 우선}
do_nothing: {en: Do nothing, ko: 무조치}
today: {en: Today, ko: 현재}
repair: {en: repair, ko: 보수}
replace: {en: replace, ko: 개축}
open: {en: open, ko: 정상 통행}
posted: {en: posted, ko: 통행 제한}
closed: {en: closed, ko: 통행 금지}
unrated: {en: unrated, ko: 미평가}
"yes": {en: alert, ko: 경보}
findings: {en: Result, ko: 결과}
warnings: {en: Warnings, ko: 유의 사항}
assumptions: {en: Assumptions, ko: 가정}
inputs: {en: Input, ko: 입력 자료}

line_scope:
  en: "Bridges: {bridges:num}. Years: {years}. Budget: {budget} a year. All money is in {currency}, at assumed prices of {year}."
  ko: "교량 {bridges:num}개소, 계획 기간 {years}년, 연간 예산 {budget}. 금액은 모두 {currency} 기준이며 {year}년 가정 단가를 적용함."
line_alerts:
  en: "Bridges with an alert: {count:num}, whose works would cost {cost} today. Of these, {now:num} are done in the first year and {later:num} later, and {never:num} are not covered."
  ko: "경보 교량은 {count:num}개소이며 현재 소요 공사비는 {cost}임. 1년차 시행 {now:num}개소, 2년차 이후 {later:num}개소, 예산 미반영 {never:num}개소임."
line_no_alerts: {en: No bridge has an alert., ko: 경보 교량은 없음.}
line_works:
  en: "Planned works: {works:num}, for {spent}. Their benefit (the risk that they remove) is {benefit}. Repairing the worst bridges first would give {rival}.{ahead} No programme can give more than {bound}, and this plan falls short of that by {gap}."
  ko: "공사 {works:num}건에 배정한 금액은 {spent}임. 편익은 {benefit}이며 최악 우선 방식은 {rival}임.{ahead} 편익의 상한은 {bound}이고 상한과의 차이는 {gap}임."
ahead: {en: " This plan gives {share:percent1} more.", ko: " 본 계획의 편익이 {share:percent1} 더 큼."}
line_no_works:
  en: "No work is planned: none is due, or none fits in a year's budget."
  ko: "보수 시기에 이른 교량이 없거나 연간 예산으로 가능한 공사가 없어 배정한 공사가 없음."
line_condition:
  en: "Poor bridges are {today} of all today. After year {years} they are expected to be {best} under this plan, {worst_first} by worst first, and {do_nothing} if nothing is done."
  ko: "불량 교량의 비율은 현재 {today}이며, {years}년 후에는 본 계획 {best}, 최악 우선 {worst_first}, 무조치 {do_nothing}로 예상됨."
line_holding:
  en: "Holding today's condition takes {budget} a year: with that, neither the share of poor bridges nor the backlog is higher after year {years}."
  ko: "현 상태 유지에 필요한 예산은 연간 {budget}임. 이 예산이면 {years}년 후의 불량 교량 비율과 미보수 소요액이 현재보다 늘지 않음."
line_not_holding:
  en: "No budget fully keeps today's condition, because more bridges decline in one year than need repair today. With {budget} a year it comes close to the best that money can do."
  ko: "현재의 불량·보수 대상 교량이 한 해에 새로 생기는 양보다 적어 어떤 예산으로도 현 상태를 그대로 유지할 수는 없음. 연간 {budget}이면 달성 가능한 최선의 수준에 근접함."

uncovered:
  en: "Bridges with an alert that the money does not cover: {count:num}. Decide now whether to restrict or close each of them."
  ko: "경보 교량 {count:num}개소는 예산에 반영하지 못함. 교량별로 통행 제한 또는 폐쇄 여부를 즉시 결정해야 함."
too_dear:
  en: "Bridges with an alert whose work costs more than a whole year's budget, and needs money of its own: {count:num}."
  ko: "경보 교량 {count:num}개소는 공사비가 연간 예산 전액을 넘으므로 별도 재원이 필요함."
deferred:
  en: "Bridges with an alert that must wait beyond the first year: {count:num}. They may need restrictions until then."
  ko: "경보 교량 {count:num}개소는 2년차 이후에 시행함. 그때까지 통행 제한이 필요할 수 있음."
buys_nothing:
  en: "The budget is less than the cheapest work needed today, {least:num} {currency}. Check that it is in {currency}, and not in thousands or millions."
  ko: "예산이 현재 필요한 공사 중 최소 금액인 {least:num} {currency}보다 적음. 예산의 통화가 {currency}인지, 천·백만 단위로 입력하지 않았는지 확인해야 함."
unknown_rating:
  en: "Bridges with no rating: {count:num}. They are ranked, forecast and priced as poor ({poor}). Inspect them before any work."
  ko: "등급이 없는 교량 {count:num}개소는 불량({poor})으로 보고 순위·예측·공사비를 산정함. 공사 전에 점검해야 함."
unknown_age:
  en: "Bridges of unknown age, for which each state falls as fast as it does at any age: {count:num}."
  ko: "공용연수를 알 수 없는 교량 {count:num}개소에는 등급마다 전 기간 중 가장 빠른 하락 속도를 적용함."
unknown_deck_area_m2:
  en: "Bridges of unknown size: {count:num}. A missing length is taken as {length_m:num} m, and a missing width as {width_m:num1} m."
  ko: "규모를 알 수 없는 교량 {count:num}개소는 누락된 연장을 {length_m:num} m, 폭을 {width_m:num1} m로 가정함."
unknown_traffic:
  en: "Bridges of unknown traffic, taken as {traffic:num} vehicles a day: {count:num}."
  ko: "교통량을 알 수 없는 교량 {count:num}개소는 {traffic:num}대/일로 가정함."
unknown_truck_share:
  en: "Bridges whose share of trucks is unknown, and taken as {truck_share:percent}: {count:num}."
  ko: "화물차 비율을 알 수 없는 교량 {count:num}개소는 {truck_share:percent}로 가정함."
unknown_detour_km:
  en: "Bridges whose detour is unknown, and taken as {detour_km:num} km: {count:num}."
  ko: "우회거리를 알 수 없는 교량 {count:num}개소는 {detour_km:num} km로 가정함."
gone:
  en: "Bridges that a later edition of the inventory no longer lists, and that are left out as superseded: {count:num} (first: {first})."
  ko: "더 최근의 자료에 없는 교량 {count:num}개소는 철거되었거나 번호가 바뀐 것으로 보고 계획에서 제외함(첫 위치: {first})."
stale:
  en: "Bridges last inspected more than {years} years before the newest inspection: {count:num}. They may be worse than they are rated."
  ko: "최종 점검이 자료의 최근 점검보다 {years}년 넘게 앞선 교량이 {count:num}개소 있음. 실제 상태는 등급보다 나쁠 수 있음."
provisional:
  en: "Bridges whose grade is provisional: {count:num}. They may be worse than they are graded."
  ko: "등급이 잠정인 교량이 {count:num}개소 있음. 실제 상태는 등급보다 나쁠 수 있음."
model_rescaled:
  en: "These records hold too few histories to fit a model, so the shipped one was carried over to the scale {scale}. It was made for other bridges; give your own with --model."
  ko: "등급 이력이 부족하여 열화 모델을 추정할 수 없으므로 기본 모델을 {scale} 척도로 환산하여 적용함. 다른 교량군의 모델이므로 자체 모델을 --model로 지정하는 것이 좋음."

model_named: {en: "Deterioration follows the {name} model. {source}", ko: "열화 예측에는 {name} 모델을 적용함. {source}"}
model_fitted: {en: "Deterioration model: {source}", ko: "열화 모델: {source}"}
assumed_prices:
  en: "Prices are in {currency} of {year}, and are {source}. Replacement costs {price:num} {currency} for each m² of deck. Prices and the budget do not rise, and unspent money is not carried over."
  ko: "단가는 {year}년 {currency} 기준이며 {source}임. 개축비는 교면적 1 m²당 {price:num} {currency}임. 물가와 예산의 상승, 잔액의 이월은 고려하지 않음."
assumed_repair:
  en: "A repair restores the rating {state}. By rating, it costs this share of replacement: {shares}. A bridge's work is planned only once the chance that it needs repair reaches {chance:percent}, and costs after year 1 are expected values."
  ko: "보수 후에는 {state}등급이 되는 것으로 봄. 개축비 대비 등급별 보수비는 {shares}임. 보수가 필요할 확률이 {chance:percent} 이상인 해부터 공사 대상으로 하며, 2년차 이후의 공사비는 기댓값임."
assumed_replacement:
  en: "A bridge is replaced, not repaired, if its rating today is one of: {states}."
  ko: "현재 등급이 다음에 해당하는 교량은 보수하지 않고 개축함: {states}."
assumed_risk:
  en: "Risk is the yearly chance of emergency works ({chances}) times their cost, which is {share:percent} of a replacement and of the detours during its {days:num} days. It is not a chance of collapse, and puts no price on life."
  ko: "위험도는 연간 긴급공사 발생 확률({chances})에 그 비용을 곱한 값임. 비용은 개축비와 개축 기간 {days:num}일의 우회 비용을 합한 금액의 {share:percent}임. 붕괴 확률이 아니며 인명 피해는 포함하지 않음."
assumed_users:
  en: "On a detour at {speed:figures} km/h, a car costs {car_hour:size} {currency} an hour and {car_km:size} a km, and a truck {truck_hour:size} and {truck_km:size}. The region's loss adds {region:percent}."
  ko: "우회 속도는 {speed:figures} km/h, 승용차 비용은 시간당 {car_hour:size} 및 km당 {car_km:size}, 화물차는 각각 {truck_hour:size} 및 {truck_km:size} {currency}임. 지역 경제 손실로 {region:percent}를 더함."
assumed_benefit:
  en: "Benefit is the risk that the planned works remove within the plan's years, discounted at {rate:percent1}. It leaves out later years, the reserve, and delays during planned works. Delaying a work never counts as a gain."
  ko: "편익은 배정한 공사가 계획 기간 중에 줄이는 위험도를 할인율 {rate:percent1}로 환산한 현재가치임. 계획 기간 이후의 효과, 예비비의 효과, 공사 중 교통 지체는 제외함. 공사를 미루어 편익이 커지는 것은 인정하지 않음."
assumed_alerts:
  en: "A bridge has an alert if it is rated {poor} or worse, is closed and in need of repair, or has one in its own diagnosis. Alerts are paid for first, the worst rating first, under this plan and worst first alike. The bound holds for programmes that keep this rule."
  ko: "등급이 {poor} 이하인 교량, 보수가 필요한 통행 금지 교량, 개별 진단에서 경보가 난 교량을 경보 교량으로 함. 본 계획과 최악 우선 모두 경보 교량에 등급이 나쁜 순으로 먼저 배정하며, 편익의 상한도 이 원칙을 전제로 함."
assumed_reserve:
  en: "Each bridge has at most one work, paid within one year. What is left of a year's budget is a reserve for sound or repaired bridges that are found to have declined. The forecast of condition counts on it."
  ko: "공사는 교량마다 한 건까지 배정하며 한 해 안에 집행함. 연간 예산의 잔액은 양호했거나 보수를 마친 교량의 등급이 떨어질 때 쓰는 예비비로 두며, 상태 예측에는 그 집행을 반영함."
assumed_start:
  en: "“Today” is each bridge's latest inspection, and year 1 follows it."
  ko: "「현재」는 교량별 최종 점검 시점이며 그다음 해를 1년차로 함."

sheet_summary: {en: Summary, ko: 요약}
sheet_strategies: {en: Comparison, ko: 대안 비교}
sheet_years: {en: Year by year, ko: 연차별 계획}
sheet_alerts: {en: Alerts, ko: 경보 교량}
sheet_uncovered: {en: Alerts not covered, ko: 예산 미반영 경보 교량}
sheet_deferred: {en: Alerts that wait beyond year 1, ko: 2년차 이후 시행 경보 교량}
sheet_programme: {en: Programme, ko: 공사 계획}
sheet_ranking: {en: Ranking, ko: 우선순위}
cut:
  en: "(The first {shown:num} of {count:num}. The workbook lists them all.)"
  ko: "({count:num}건 중 처음 {shown:num}건. 전체 목록은 엑셀 파일에 있음.)"
rows: {en: "Rows read: {read:num}. Used: {used:num}.", ko: "읽은 행 {read:num}건 중 {used:num}건을 사용함."}
rows_aside:
  en: "Set aside, {why}: {count:num} (first: {first})."
  ko: "제외 {count:num}건: {why}(첫 위치: {first})."

column_topic: {en: Topic, ko: 구분}
column_text: {en: Text, ko: 내용}
column_strategy: {en: Strategy, ko: 대안}
column_year: {en: Year, ko: 연차}
column_works: {en: Works, ko: 공사 건수}
column_spent: {en: "Spent ({unit})", ko: "공사비({unit})"}
column_reserve: {en: "Reserve ({unit})", ko: "예비비({unit})"}
column_benefit: {en: "Benefit ({unit})", ko: "편익({unit})"}
column_end_poor: {en: Poor at end (%), ko: 기말 불량(%)}
column_end_backlog: {en: "Backlog at end ({unit})", ko: "기말 미보수 소요액({unit})"}
column_end_risk: {en: "Yearly risk at end ({unit})", ko: "기말 연간 위험도({unit})"}
column_rank: {en: Rank, ko: 순위}
column_id: {en: Bridge, ko: 교량 번호}
column_name: {en: Name, ko: 교량명}
column_bridge: {en: Bridge, ko: 교량}
column_condition: {en: Class, ko: 상태 구분}
column_rating: {en: Rating, ko: 등급}
column_alert: {en: Alert, ko: 경보}
column_status: {en: Status, ko: 통행 상태}
column_risk: {en: "Yearly risk ({unit})", ko: "연간 위험도({unit})"}
column_poor_chance: {en: "Poor at end with no work (% chance)", ko: "무조치 시 기말 불량 확률(%)"}
column_cost_today: {en: "Cost today ({unit})", ko: "현재 소요액({unit})"}
column_work: {en: Work, ko: 공종}
column_cost: {en: "Cost ({unit})", ko: "공사비({unit})"}
column_inspected: {en: Inspected, ko: 점검 연도}
column_age: {en: Age, ko: 공용연수}
column_deck_area_m2: {en: Deck (m²), ko: 교면적(m²)}
column_traffic: {en: Vehicles a day, ko: 교통량(대/일)}
column_truck_share: {en: Trucks (%), ko: 화물차(%)}
column_detour_km: {en: Detour (km), ko: 우회거리(km)}
column_assumed: {en: Assumed, ko: 가정한 항목}
column_owner: {en: Owner, ko: 관리기관}
column_latitude: {en: Latitude, ko: 위도}
column_longitude: {en: Longitude, ko: 경도}
gap_rating: {en: rating, ko: 등급}
gap_age: {en: age, ko: 공용연수}
gap_deck_area_m2: {en: size, ko: 규모}
gap_traffic: {en: traffic, ko: 교통량}
gap_truck_share: {en: trucks, ko: 화물차 비율}
gap_detour_km: {en: detour, ko: 우회거리}

# The report.
cover_budget: {en: Budget a year, ko: 연간 예산}
cover_prices: {en: Prices, ko: 단가}
cover_price_basis: {en: "{currency} of {year}, assumed", ko: "{year}년 {currency}, 가정값"}
cover_alarm: {en: "Alerts not covered: {count:num}", ko: "예산 미반영 경보 교량 {count:num}개소"}
key_holding: {en: To hold today's condition, ko: 현 상태 유지 예산}
key_nearly: {en: as nearly as can be, ko: 달성 가능한 수준 기준}
key_a_year: {en: a year, ko: 연간}
key_of_alerts: {en: "of {count:num} with an alert", ko: "경보 교량 {count:num}개소 중"}
caption_strategies: {en: The plan beside worst first and doing nothing, ko: 본 계획과 최악 우선·무조치의 비교}
note_strategies:
  en: "Worst first pays for the same alerts, and then for the bridges in the worst condition. The backlog is the cost of all the repairs that are needed."
  ko: "최악 우선은 같은 경보 교량에 배정한 뒤 상태가 나쁜 순으로 보수하는 방식임. 미보수 소요액은 필요한 보수를 모두 시행하는 데 드는 비용임."
classes_today: {en: "Bridges by class today:", ko: "현재의 등급별 교량 수:"}
caption_uncovered: {en: Bridges with an alert and no work, ko: 공사를 배정하지 못한 경보 교량}
total: {en: Total, ko: 계}
caption_shares: {en: Expected share of bridges in each class, ko: 연차별 등급 구성비 예측}
note_shares:
  en: "Year 0 is today. Bridges with no rating, or with an alert in their diagnosis, count as poor."
  ko: "0년차는 현재임. 등급이 없거나 진단에서 경보가 난 교량은 불량으로 집계함."
axis_share: {en: Bridges (%), ko: 교량 비율(%)}
caption_trends: {en: Poor bridges and risk, ko: 불량 교량 비율과 위험도의 추이}
title_poor: {en: Poor bridges (%), ko: 불량 교량(%)}
chapter_map: {en: Map, ko: 위치도}
caption_map: {en: "The bridges by class today, and the works", ko: 현재 등급과 공사 계획의 분포}
title_classes: {en: Class today, ko: 현재 등급}
title_works: {en: Works, ko: 공사 계획}
map_none: {en: no work, ko: 공사 없음}
map_first: {en: year 1, ko: 1년차}
map_later: {en: later years, ko: 2년차 이후}
map_uncovered: {en: "alert, not covered", ko: 경보·예산 미반영}
note_map:
  en: "Not drawn: {unplaced:num} with no coordinates, and {far:num} far from the others."
  ko: "좌표가 없는 {unplaced:num}개소와 다른 교량에서 멀리 떨어진 {far:num}개소는 표시하지 않음."
no_map: {en: "No bridge has coordinates, so there is no map.", ko: 좌표가 있는 교량이 없어 위치도를 생략함.}
caption_years: {en: Works and money in each year, ko: 연차별 공사 건수와 예산 배정}
note_years:
  en: "The reserve is the part of the remaining budget that bridges found to have declined are expected to need."
  ko: "예비비는 예산 잔액 중 등급이 떨어진 교량의 보수에 쓰일 것으로 예상되는 금액임."
caption_works: {en: "The works, by year and rank", ko: 연차·순위별 공사 목록}
caption_ranking: {en: "Alerts first, the worst on top, and then by risk", ko: 경보 교량(등급순)과 그 밖의 교량(위험도순)}
note_marks:
  en: "“!” marks an alert, and “*” a bridge whose rating, size or traffic is assumed."
  ko: "「!」는 경보 교량, 「*」는 등급·규모·교통량 중 가정값이 있는 교량임."
chapter_basis: {en: Basis of the plan, ko: 계획의 근거}

# Scour, and the future with no work.
protect: {en: "scour protection", ko: "세굴 방호"}
mark_scour: {en: "scour", ko: "세굴"}
column_scour_critical: {en: "Scour critical", ko: "세굴 위험"}
scour_critical:
  en: "Scour-critical bridges, each of which has an alert: {count:num}. Watch them in floods until they are protected."
  ko: "세굴 위험 교량 {count:num}개소에 경보를 부여함. 방호 공사 전까지 홍수 시 감시가 필요함."
assumed_scour:
  en: "A scour-critical bridge has an alert whatever its rating. Its work includes scour protection, at {share:percent} of replacement. The risk and the benefit leave floods out."
  ko: "세굴 위험 교량은 등급과 관계없이 경보 대상임. 공사비에는 개축비의 {share:percent}인 세굴 방호비를 포함함. 위험도와 편익에는 홍수를 고려하지 않음."
assumed_nothing:
  en: "“Do nothing” is the future with no upkeep at all. The owner's usual repairs are not counted on: this plan's works and reserve take their place."
  ko: "「무조치」는 유지보수가 전혀 없는 경우임. 통상적인 보수는 따로 반영하지 않으며 본 계획의 공사와 예비비가 이를 대신함."
class_G: {en: "good:", ko: "양호"}
class_F: {en: "fair:", ko: "보통"}
class_P: {en: "poor:", ko: "불량"}
note_works:
  en: "The rating is today's. A benefit counts only the plan's own years, so that of a late work is small."
  ko: "등급은 현재 값임. 편익은 계획 기간 안의 것만 집계하므로 늦게 시행하는 공사일수록 작음."
