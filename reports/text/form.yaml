# The statutory report. A field's label has the key of report.yaml, with _ for each dot.
kind_detailed: {en: Detailed safety inspection, ko: 정밀안전점검}
kind_diagnosis: {en: Detailed safety diagnosis, ko: 정밀안전진단}
title: {en: "{kind} report", ko: "{kind} 보고서"}
blank: {en: "[To fill in: {label}]", ko: "[기입: {label}]"}
none: {en: None, ko: 없음}
none_so_far: {en: None in what was recorded. Part of the evidence is missing or in question., ko: 조사된 범위에서는 없음(미점검 또는 확인이 필요한 사항이 있음)}
grade: {en: "{letter} ({name})", ko: "{letter}등급({name})"}
seal: {en: (seal), ko: (인)}
remarks: {en: Remarks, ko: 비고}

# Fields
kind: {en: Kind of inspection, ko: 점검·진단 구분}
submitted: {en: Date of submission, ko: 제출일}
firm_name: {en: Inspecting firm, ko: 진단기관명}
firm_representative: {en: Firm's representative, ko: 진단기관 대표자}
firm_address: {en: Firm's address, ko: 진단기관 주소}
owner_name: {en: Owner, ko: 관리주체명}
owner_representative: {en: Owner's representative, ko: 관리주체 대표자}
owner_address: {en: Owner's address, ko: 관리주체 주소}
representative: {en: Representative, ko: 대표자}
contract_title: {en: Contract, ko: 용역명}
contract_start: {en: First day, ko: 착수일}
contract_end: {en: Last day, ko: 완료일}
contract_amount: {en: Contract sum, ko: 점검·진단 금액}
contract_method: {en: Method of award, ko: 계약방법}
contract_partners: {en: Joint contractors, ko: 공동수급}
period: {en: Period, ko: 과업기간}
won: {en: "{amount:num} won", ko: "{amount:num}원"}
facility_category: {en: Class of facility, ko: 종별}
facility_completed: {en: Date of completion, ko: 준공일}
facility_designer: {en: Designer, ko: 설계자}
facility_builder: {en: Builder, ko: 시공자}
facility_crosses: {en: What it crosses, ko: 교차 시설}
facility_substructure: {en: Substructure, ko: 하부구조 형식}
facility_foundation: {en: Foundations, ko: 기초 형식}
facility_bearings: {en: Bearings, ko: 교량받침}
facility_joints: {en: Expansion joints, ko: 신축이음}
facility_seismic_design: {en: Seismic design, ko: 내진설계 여부}
engineers: {en: Participating engineers, ko: 참여기술진}
engineers_name: {en: Responsible engineer's name, ko: 책임기술자 성명}
engineers_grade: {en: Technical grade, ko: 기술등급}
engineers_start: {en: First day, ko: 참여 시작일}
engineers_end: {en: Last day, ko: 참여 종료일}
engineers_position: {en: Position, ko: 직위}
engineers_qualification: {en: Qualification, ko: 자격}
engineers_task: {en: Task, ko: 담당 업무}
engineers_period: {en: Period of work, ko: 과업 참여기간}
responsible: {en: Responsible engineer, ko: 책임기술자}
participating: {en: Engineer, ko: 참여기술자}
equipment: {en: Equipment, ko: 사용 장비}
equipment_name: {en: Instrument, ko: 장비명}
equipment_model: {en: Model, ko: 형식}
equipment_use: {en: Use, ko: 용도}
location_map: {en: Location map, ko: 위치도}
views: {en: General views, ko: 전경사진}
general_view: {en: General view, ko: 교량 전경}
inspections: {en: History of inspections, ko: 점검·진단 이력}
repairs: {en: History of repairs, ko: 보수·보강 이력}
overheads: {en: Overheads, ko: 제경비}
paragraphs_purpose: {en: Purpose, ko: 과업의 목적}
paragraphs_documents: {en: Review of the design and building records, ko: 설계도서 및 관련 자료 검토}
paragraphs_tests: {en: Why fewer tests were made, ko: 시험 수량 조정 사유}
paragraphs_upgrade: {en: Why the grade is raised, ko: 안전등급 상향 사유}
paragraphs_opinion: {en: Responsible engineer's opinion, ko: 책임기술자 종합의견}
paragraphs_notice: {en: Other matters of safety, ko: 그 밖에 안전관리에 필요한 사항}
# Of bridge.yaml
id: {en: Facility number, ko: 시설물 번호}
address: {en: Address, ko: 소재지}
route: {en: Route, ko: 노선}
design_load: {en: Design load, ko: 설계하중}
lanes: {en: Lanes, ko: 차로 수}
inspected: {en: Date of inspection, ko: 점검일}
inspector: {en: Inspector, ko: 점검자}
photos: {en: Photos of the defects, ko: 손상 사진}
capacity: {en: Structural safety assessment, ko: 구조 안전성평가 결과}
statutory_tests: {en: Readings of the material tests, ko: 재료시험 측정값}
statutory_scour: {en: Scour survey of the foundations, ko: 기초 세굴 조사 결과}
costs_prices: {en: The firm's price table, ko: 보수·보강 단가표}

# Front matter
letter: {en: Letter of submission, ko: 제 출 문}
to_before: {en: "To ", ko: ""}
to_after: {en: "", ko: " 귀하"}
letter_text:
  en: "{kind} of {name}: we have completed this work under the Special Act on the Safety Control and Maintenance of Facilities, and submit its results in this report."
  ko: "「시설물의 안전 및 유지관리에 관한 특별법」에 따라 {name}에 대한 {kind}을 완료하고, 그 결과를 이 보고서에 수록하여 제출합니다."
results: {en: "{kind}: table of results", ko: "{kind} 결과표"}
results_general: {en: A. General, ko: 가. 일반현황}
results_found: {en: "B. {kind}: results", ko: "나. {kind} 실시결과 현황"}
results_engineers: {en: C. Responsible and participating engineers, ko: 다. 책임(참여)기술자 현황}
results_remarks: {en: D. Remarks, ko: 라. 참고사항}
safety_grade: {en: Safety grade, ko: 안전등급}
scale: {en: Type and size, ko: 시설물 규모}
main_findings: {en: Main findings, ko: 주요 결과}
main_finding: {en: "{label} (worst {letter}): {defects}", ko: "{label}(최저 {letter}등급): {defects}"}
graded_only: {en: "{label} (worst {letter}): graded directly, with no defect named", ko: "{label}(최저 {letter}등급): 손상 내용 없이 등급만 기록됨"}
major_unknown:
  en: Whether there is a major defect is not known. Members are graded d or e with no defect named.
  ko: d·e등급 부재의 손상 종류가 기재되지 않아 중대한 결함 여부를 판정할 수 없음.
main_repairs: {en: Main repairs, ko: 주요 보수·보강}
others_in_body: {en: The body of the report gives the others., ko: 그 밖의 사항은 본문 참조}
no_recorded_defect: {en: No unrepaired defect is named in the survey., ko: 조사표에 기록된 미보수 손상 없음}
see_actions: {en: See the actions in the summary., ko: 요약문의 조치 사항 참조}
basis: {en: Basis, ko: 적용 기준}
edition: {en: "The detailed guideline of {edition}.", ko: "세부지침 {edition}년판 적용."}
opinion: {en: Advisory opinion, ko: 참고 의견}
opinion_grade: {en: Advised grade, ko: 참고 판정}
opinion_line: {en: "The program's own verdict is {grade}. {action}", ko: "프로그램의 종합 판정은 {grade}등급임. {action}"}
facility: {en: Facility data, ko: 시설물 현황표}
superstructure: {en: Superstructure, ko: 상부구조}
substructure: {en: Substructure, ko: 하부구조}
whole_bridge: {en: Whole bridge, ko: 교량 전체}
summary: {en: Summary, ko: 요약문}
score_line: {en: "{grade} (score {score:num3})", ko: "{grade}(결함도 점수 {score:num3})"}
direct_line: {en: "Direct cost: {amount}.", ko: "직접공사비 {amount}."}
total_line: {en: "With overheads: {amount}.", ko: "제경비 포함 {amount}."}
scour_line: {en: "Scour at {places}: grade {letter}", ko: "기초({places}) 세굴 안전성 {letter}등급"}
factor_line: {en: "Least safety factor {factor:factor2}: grade {grade}", ko: "최소 안전율 {factor:factor2}, 구조 안전성 {grade}등급"}
test_line: {en: "{label}: worst {letter}", ko: "{label} 최저 {letter}등급"}
weak_line: {en: "Concrete below its design strength: {count} of {total} tests", ko: "콘크리트 강도 {total}개소 중 {count}개소가 설계기준강도 미달"}
strong_line: {en: "No concrete was below its design strength (tests: {total})", ko: "콘크리트 강도 {total}개소 모두 설계기준강도 이상"}
thin_line: {en: "Cover below its design value: {count} of {total} points", ko: "피복두께 {total}개소 중 {count}개소가 설계값 미만"}
other_results: {en: Safety and tests, ko: 안전성평가·재료시험}
has_assumed: {en: It includes assumed prices., ko: 가정 단가가 포함되어 있음.}
by_member: {en: Findings by member, ko: 부재별 외관조사 결과}
by_member_note: {en: "a is best and e worst. Q: not inspected.", ko: "a가 가장 좋고 e가 가장 나쁨. Q는 미점검."}
worst_letter: {en: Worst grade, ko: 최저 등급}
main_defects: {en: Main defects, ko: 주요 손상}
open_count: {en: Unrepaired, ko: 손상 건수}
repaired_count: {en: Repaired, ko: 보수 완료}

# Outline and records
outline: {en: Outline of the work, ko: 과업의 개요}
purpose_detailed:
  en: "This inspection establishes the present condition of {name} and its change since the last record, by a close visual survey and simple tests. It proposes the repairs and upkeep that keep the bridge safe."
  ko: "이 과업은 {name}에 대한 면밀한 외관조사와 재료시험으로 현재의 상태와 전차 기록 이후의 변화를 확인하고, 안전 확보에 필요한 보수·보강 및 유지관리 방안을 제시하는 데 목적이 있음."
purpose_diagnosis:
  en: "This diagnosis looks for the defects of {name} and their causes by a close survey and tests, and assesses its condition and safety. It proposes the repairs, strengthening and upkeep that keep the bridge safe."
  ko: "이 과업은 {name}에 대한 정밀한 외관조사와 시험으로 결함과 그 원인을 파악하고, 상태와 안전성을 평가하여 보수·보강 및 유지관리 방안을 제시하는 데 목적이 있음."
scope: {en: Scope and period, ko: 과업의 범위 및 기간}
standards:
  en: "The Special Act on the Safety Control and Maintenance of Facilities, its guideline, and the {source} ({edition})"
  ko: "「시설물의 안전 및 유지관리에 관한 특별법」, 「시설물의 안전 및 유지관리 실시 등에 관한 지침」, {source}({edition}년판)"
records: {en: Records and history, ko: 자료수집 및 분석}
done_by: {en: Done by, ko: 실시자}
work: {en: Work, ko: 보수·보강 내용}
no_history: {en: There is none on record., ko: 해당 이력 없음.}
repaired_in_all:
  en: "The survey marks {count:num} findings as repaired. An appendix lists them."
  ko: "금회 조사에서 보수 완료로 확인된 손상은 {count:num}건이며, 목록은 부록에 수록함."

# Findings
findings: {en: Visual survey, ko: 외관조사}
findings_text:
  en: "Unrepaired defects: {open:num}. Repaired: {repaired:num}. The damage maps in the appendix give each defect's place and size."
  ko: "미보수 손상은 {open:num}건, 보수 완료는 {repaired:num}건임. 손상별 위치와 규모는 부록의 외관조사망도에 수록함."
no_earlier: {en: "No earlier survey was given, so the two are not compared.", ko: 전차 조사 자료가 입력되지 않아 비교하지 않음.}
found: {en: "Defects were recorded at {places} ({count:num} in all): {defects}.", ko: "{places}에서 {defects} 등 총 {count:num}건의 손상이 조사됨."}
found_more:
  en: "Defects were recorded at {places} ({count:num} in all). The worst are {defects}."
  ko: "{places}에서 총 {count:num}건의 손상이 조사되었으며, 주요 손상은 {defects} 등임."
found_none: {en: No unrepaired defect was found on the members that were inspected., ko: 조사한 범위에서 미보수 손상은 확인되지 않음.}
found_graded: {en: The survey gives grades and names no defect., ko: 손상 내용 없이 등급만 기록됨.}
amount: {en: "{defect} ({amount})", ko: "{defect}({amount})"}
worst:
  en: "The worst grade is {letter}, at {places}. Reason at {location}: {reason}"
  ko: "최저 등급은 {letter}등급({places})임. {location}의 판정 근거 – {reason}"
cause: {en: "Likely causes of the {defect}: {causes}.", ko: "{defect}의 원인은 {causes} 등으로 추정됨."}
changed:
  en: "Since the last inspection: {new:num} new, {grown:num} grown and {unchanged:num} unchanged."
  ko: "전차 대비 신규 {new:num}건, 진행 {grown:num}건, 변화 없음 {unchanged:num}건임."
grown: {en: "To be watched, since they have grown or are new and wider than earlier cracks: {defects}.", ko: "진행 중이거나 기존보다 폭이 큰 신규 손상({defects})은 중점 관찰이 필요함."}
grown_one: {en: "{defect} no. {number} at {location}", ko: "{location} {defect} {number}번"}
repaired: {en: "Marked as repaired: {count:num}.", ko: "{count:num}건은 보수가 완료됨."}
unseen: {en: "Not inspected: {label} at {places}.", ko: "{label}({places})에 대한 조사 기록은 없으며, 양호한 것으로 보지 않음."}
scour_only:
  en: "{label} at {places}: the survey of defects has no row, but safety against scour was assessed (worst {letter})."
  ko: "{label}({places})에 대한 외관조사 기록은 없으나, 세굴 안전성은 평가함(최저 {letter}등급)."
scour_grade: {en: "Scour {letter}", ko: "세굴 {letter}등급"}
unread:
  en: "Rows that were not recognised ({count}) are not counted here: {wordings}. The end of this chapter lists them."
  ko: "인식하지 못한 {count}개 행({wordings})은 집계하지 않았으며, 이 장 끝의 ‘미인식 행’ 표에 수록함."
unread_all:
  en: "Rows that were not recognised ({count}) are in no sum and no grade."
  ko: "인식하지 못한 {count}개 행은 집계와 등급에 반영하지 않음."
cost_scour:
  en: "Work against scour at {places} is not in the cost."
  ko: "기초({places})의 세굴 대책 비용은 포함하지 않음."
submitted_early:
  en: "report.yaml: the date of submission ({date}) is before the inspection or the start of the contract."
  ko: "report.yaml의 제출일({date})이 점검일 또는 착수일보다 빠릅니다."
outside_contract:
  en: "report.yaml: the date of inspection ({date}) is outside the contract's period."
  ko: "점검일({date})이 report.yaml의 과업 기간 밖에 있습니다."
member_table: {en: "{label}: defects and quantities", ko: "{label} 손상 현황"}
amount_now: {en: Quantity, ko: 금회 물량}
amount_before: {en: Last time, ko: 전차 물량}
public_parts: {en: Parts that the public uses, ko: 공중이 이용하는 부위}
to_notify: {en: To notify, ko: 통보 대상}
no_public_parts: {en: "The survey has no finding on a railing, the pavement or a joint.", ko: "추락방지시설, 포장, 신축이음부에 대한 조사 기록이 없음."}
no_major_defects: {en: Nothing that was recorded is a major defect., ko: 조사·시험한 범위에서 중대한 결함에 해당하는 사항은 없음.}
unsettled: {en: What is not settled or not graded, ko: 확인이 필요하거나 평가에서 제외한 사항}

# Material tests
tests: {en: Material tests, ko: 재료시험}
quotas: {en: Number of tests, ko: 시험 수량}
quotas_table: {en: "Tests taken / required", ko: "재료시험 실시수량 / 기준수량"}
quotas_note_detailed:
  en: "By the guideline's table 1.4. On a bridge of 300 m or more the engineer may agree fewer with the owner (section 1.3.3)."
  ko: "기준수량은 세부지침 표 1.4에 따름. 연장 300m 이상은 관리주체와 협의하여 조정할 수 있음(1.3.3)."
quotas_note_diagnosis:
  en: "By the guideline's table 1.8, which also asks for crack depths and, on steel girders, tests of welds. These are not counted here. On a bridge of 300 m or more the engineer may agree fewer with the owner (section 1.3.3)."
  ko: "기준수량은 세부지침 표 1.8에 따름. 균열깊이 조사와 강재 용접부 시험은 이 표에 집계하지 않음. 연장 300m 이상은 관리주체와 협의하여 조정할 수 있음(1.3.3)."
quota_met: {en: Enough, ko: 충족}
quota_short: {en: Too few, ko: 부족}
quota_optional: {en: Optional, ko: 선택과업}
quota_reason:
  en: Fewer tests were made than the guideline asks for. The reason follows.
  ko: 실시수량이 기준수량에 미달하는 항목이 있어 그 사유를 기재함(지침 제20조).
test: {en: Test, ko: 시험 항목}
test_point: {en: Point, ko: 시험 위치}
judged: {en: Result, ko: 판정}
strength: {en: Concrete strength, ko: 콘크리트 강도}
strength_rebound: {en: Strength by rebound, ko: 반발경도시험 결과}
strength_ultrasonic: {en: Strength by ultrasonic pulse velocity, ko: 초음파 전달속도시험 결과}
strength_core: {en: Strength of cores, ko: 코어 압축강도시험 결과}
value_rebound: {en: Corrected R, ko: 기준경도 R₀}
value_ultrasonic: {en: Velocity (km/s), ko: 전달속도 (km/s)}
value_core: {en: Mean (MPa), ko: 평균 (MPa)}
by_formula: {en: By formula (MPa), ko: 추정식별 강도 (MPa)}
estimate_mpa: {en: Strength (MPa), ko: 추정 강도 (MPa)}
design_mpa: {en: Design (MPa), ko: 설계 강도 (MPa)}
ratio: {en: Ratio to design, ko: 강도비}
strength_note_rebound:
  en: "The strength is the mean of the formulas, after the corrections for angle and age that the appendix gives. The formulas are customary ones, and were not calibrated on cores of this bridge."
  ko: "타격각도와 재령을 보정(부록 참조)한 추정식 값의 평균임. 추정식은 통용되는 식이며 이 교량의 코어로 검증한 것은 아님."
strength_note_ultrasonic:
  en: "The strength is the mean of the formulas, for the velocity straight through the concrete. They were not calibrated on cores of this bridge."
  ko: "직접법 전달속도에 대한 추정식 값의 평균임. 추정식은 이 교량의 코어로 검증한 것은 아님."
strength_note_core: {en: The strengths are as the laboratory gave them., ko: 시험실에서 보고한 값임.}
cover: {en: Cover to the bars, ko: 철근탐사(피복두께)}
cover_least: {en: Least (mm), ko: 최소 (mm)}
cover_mean: {en: Mean (mm), ko: 평균 (mm)}
cover_design: {en: Design (mm), ko: 설계 (mm)}
cover_thin: {en: Below design, ko: 설계값 미만}
cover_enough: {en: Enough, ko: 설계값 이상}
cover_mm: {en: Cover (mm), ko: 피복두께 (mm)}
carbonation: {en: Carbonation, ko: 탄산화 깊이}
carbonation_depth: {en: Depth (mm), ko: 탄산화 깊이 (mm)}
carbonation_left: {en: Left (mm), ko: 잔여 깊이 (mm)}
carbonation_rate: {en: A (mm/√year), ko: 속도계수 A (mm/√년)}
carbonation_life: {en: Remaining life (years), ko: 잔존수명 (년)}
over_100: {en: over 100, ko: 100 이상}
carbonation_note:
  en: "The deepest reading counts. A = depth / √t, and the remaining life is (cover / A)² − t, where t is the bridge's age. Grades are by the guideline's table 1.28."
  ko: "측정값 중 최댓값을 적용함. A = 탄산화 깊이 / √t, 잔존수명 = (피복두께 / A)² − t이며 t는 경과년수임. 등급은 세부지침 표 1.28에 따름."
chloride: {en: Chloride, ko: 염화물 함유량}
chloride_at_bars: {en: At the bars (kg/m³), ko: 철근 위치 함유량 (kg/m³)}
chloride_note:
  en: The content at the bars is interpolated between the samples. Grades are by the guideline's table 1.29.
  ko: 철근 위치의 함유량은 깊이별 시료에서 보간함. 등급은 세부지침 표 1.29에 따름.
freeboard_enough: {en: The freeboard is enough., ko: 여유고는 확보되어 있음.}
freeboard_short: {en: The freeboard is too small., ko: 여유고가 부족함.}
freeboard_overtopped: {en: The design flood would overtop the bridge., ko: 계획홍수위에서 월류가 우려됨.}
readings: {en: Readings of the material tests, ko: 재료시험 성과표}
values: {en: Readings, ko: 측정값}
test_rebound: {en: Rebound, ko: 반발경도}
test_ultrasonic: {en: Pulse (km/s), ko: 초음파 (km/s)}
test_core: {en: Core (MPa), ko: 코어 (MPa)}
test_cover: {en: Cover (mm), ko: 피복 (mm)}
test_carbonation: {en: Carbonation (mm), ko: 탄산화 (mm)}
test_chloride: {en: Chloride (kg/m³), ko: 염화물 (kg/m³)}
rebound_steps:
  en: "Angle {angle:num}° ({correction}), {dropped} dropped, age factor {factor:num2}"
  ko: "타격각도 {angle:num}°({correction}), 기각 {dropped}개, 재령계수 {factor:num2}"
sample_depths: {en: "Depths in mm: {depths}", ko: "채취 깊이(mm): {depths}"}
corroding: {en: The bars are rusting, ko: 철근 부식 확인}

# Condition, safety and the grade
condition: {en: Condition assessment, ko: 상태평가}
condition_line:
  en: "The defect score is {score:num3}, and the condition grade is {grade}."
  ko: "결함도 점수는 {score:num3}이며 상태평가 결과는 {grade}등급임."
none_poor: {en: No member is graded c or worse., ko: c등급 이하로 평가된 부재는 없음.}
beside_last: {en: Comparison with the last inspection, ko: 전차 결과와의 비교}
beside_last_note:
  en: The last survey was graded again with today's edition and material tests. The result may differ from the one that was reported then.
  ko: 전차 결과는 전차 조사표를 금회의 지침과 재료시험 결과로 다시 평가한 값이므로, 당시 보고한 값과 다를 수 있음.
segments: {en: The score of each segment, ko: 구조형식별 상태평가 결과}
segments_note: {en: Segments are combined in proportion to their length., ko: 구조형식별 점수는 연장비로 가중평균함.}
numbered_table: {en: "Grades of the numbered members: {label}", ko: "{label} 개별 부재 상태평가 결과"}
numbered_note:
  en: "Q: not inspected. Blank: no such member, or no row of the survey names it."
  ko: Q는 미점검, 빈칸은 해당 부재가 없거나 그 번호의 조사 기록이 없음.
reasons: {en: Reasons for the grades, ko: 판정 근거}
safety: {en: Safety assessment, ko: 안전성평가}
structural: {en: Structural safety, ko: 구조 안전성}
structural_line:
  en: "The least safety factor is {factor:factor2}, which is grade {grade} by the guideline's table 1.34."
  ko: "최소 안전율은 {factor:factor2}이며, 세부지침 표 1.34에 따라 {grade}등급임."
factor: {en: Safety factor, ko: 안전율}
safety_optional:
  en: It was not assessed. A detailed inspection does so only as an optional task.
  ko: 정밀안전점검의 선택과업으로, 금회에는 실시하지 않음.
scour: {en: Safety of the foundations against scour, ko: 기초(세굴) 안전성}
scour_not_river: {en: "It was not assessed, since the bridge is not stated to cross a river.", ko: 하천교량으로 입력되지 않아 평가하지 않음.}
scour_not_surveyed: {en: "Not assessed for scour: {places}.", ko: "세굴 안전성을 평가하지 않은 기초: {places}."}
scour_kind: {en: "Type, ground", ko: 기초·지반}
scour_exposed: {en: Exposed (%), ko: 노출 (%)}
scour_computed: {en: Scour depth (%), ko: 세굴심 (%)}
scour_by_depth: {en: By depth, ko: 세굴심 등급}
scour_protection: {en: Protection, ko: 보호공}
scour_first: {en: First stage, ko: 1단계}
scour_second: {en: Second stage, ko: 2단계}
scour_result: {en: Result, ko: 결과}
scour_footing: {en: footing, ko: 직접기초}
scour_piles: {en: piles, ko: 말뚝기초}
scour_caisson: {en: caisson, ko: 우물통기초}
scour_soil: {en: soil, ko: 토사}
scour_rock: {en: rock, ko: 암반}
scour_proven: {en: proven to resist, ko: 세굴 저항성 입증}
scour_undermined: {en: undermined, ko: 하단 지반 유실}
scour_stable: {en: passed, ko: 만족}
scour_unstable: {en: failed, ko: 불만족}
protection_sound: {en: sound, ko: 상}
protection_partial: {en: partial, ko: 중}
protection_none: {en: none, ko: 하}
scour_note:
  en: "By the guideline's tables 1.35 to 1.38. Percentages are of the depth of the footing or piles. Grades b to d improve by one with sound protection, and drop by one with no protection. The second stage checks bearing capacity and displacement."
  ko: "세부지침 표 1.35~1.38에 따름. 백분율은 기초 또는 말뚝 깊이에 대한 비율임. b~d는 보호공이 ‘상’이면 한 등급 상향, ‘하’이면 한 등급 하향함. 2단계는 지지력과 변위의 검토임."
safety_result: {en: Result of the safety assessment, ko: 안전성평가 결과}
safety_note: {en: The worse of the two is used (the guideline's section 1.5.4)., ko: 둘 중 낮은 등급을 적용함(세부지침 1.5.4).}
overall: {en: Overall assessment and safety grade, ko: 종합평가 및 안전등급 지정}
overall_result: {en: Result by the guideline, ko: 종합평가 결과 및 안전등급}
overall_short: {en: Overall, ko: 종합평가}
last_grade: {en: Last grade, ko: 전차 등급}
inspections_grade: {en: Last grade, ko: 전차 등급}
overall_note:
  en: The overall result is the worse of the condition and safety results, and nothing else enters it (the guideline's section 1.6).
  ko: 종합평가는 상태평가와 안전성평가 중 낮은 결과로만 결정함(세부지침 1.6).
grade_means_A: {en: Grade A stands for a facility in the best condition., ko: A등급은 시설물 전체가 최상의 상태인 경우에 해당함.}
grade_means_B: {en: "Grade B stands for minor defects, some of which need repair for durability.", ko: B등급은 경미한 결함이 있어 내구성 증진을 위해 일부 보수가 필요한 경우에 해당함.}
grade_means_C: {en: Grade C stands for defects that call for repair of main members or simple strengthening., ko: C등급은 주요 부재의 보수 또는 간단한 보강이 필요한 경우에 해당함.}
grade_means_D: {en: "Grade D stands for defects that need urgent work, and a decision on restricting use.", ko: D등급은 긴급한 보수·보강이 필요하고 사용제한 여부를 결정해야 하는 경우에 해당함.}
grade_means_E: {en: "Grade E stands for a danger that calls for closure at once, then strengthening or rebuilding.", ko: E등급은 즉시 사용을 금지하고 보강 또는 개축을 해야 하는 경우에 해당함.}
grade_and_notice: {en: "Whatever the grade, the defects in the notice must be reported and dealt with.", ko: 등급과 관계없이 통보서에 적은 결함은 통보하고 조치해야 함.}
opinion_is_worse: {en: "The grade rests on averages, and the opinion below is worse.", ko: "이 등급은 평균에 근거한 것이며, 아래 참고 의견의 판정은 이보다 낮음."}
upgraded:
  en: "The grade is raised from {before} to {grade}, for the reason that follows."
  ko: "안전등급이 전차 {before}등급에서 {grade}등급으로 상향되어 그 사유를 기재함(지침 제29조)."
opinion_text:
  en: "This is the verdict of the program bridge-expert, in which no average hides a dangerous member. It is advice to the engineer and the owner, and does not change the statutory grade or the legal dates. Its grades run from A1 (best) to E3. An AI model wrote its default rules, and they are not calibrated against engineers' grades."
  ko: "다음은 위험한 부재가 평균에 가려지지 않도록 프로그램(bridge-expert)이 따로 내린 판정임. 책임기술자와 관리주체를 위한 참고 의견이며, 법정 안전등급과 점검 주기를 바꾸지 않음. 부재 등급은 A1(최상)~E3으로 나타내며, 기본 판정 규칙은 AI 모델이 작성한 것으로 기술자의 판정으로 보정되지 않음."

# Repairs and upkeep
works: {en: Repair and strengthening, ko: 보수·보강 방안}
works_methods: {en: Methods and priority, ko: 보수·보강 공법 및 우선순위}
works_text:
  en: The members with the worst governing grade come first. That is the worst grade that any method gives a member.
  ko: 적용 등급(여러 평가 방법 중 가장 낮은 등급)이 낮은 부재부터 차례로 수록함.
works_note: {en: "The methods are general advice for each defect, not a repair design.", ko: 공법은 손상별 일반적인 권고이며 보수 설계가 아님.}
method: {en: Method, ko: 공법}
estimate: {en: Rough cost of the works, ko: 개략공사비}
estimate_table: {en: "Quantities and costs ({unit})", ko: "보수·보강 물량 및 공사비(단위: {unit})"}
estimate_total: {en: "Sum of the costs ({unit})", ko: "개략공사비 집계(단위: {unit})"}
estimate_note:
  en: "Priority 1 is urgent, and 2 is a main member graded C or worse. The allowance is the margin around what was measured, or an estimate where nothing was measured. * An assumed price, not one of the firm's table."
  ko: "1순위는 긴급 조치 대상, 2순위는 C등급 이하의 주요 부재임. 여유 물량은 실측 물량의 할증분 또는 실측이 없는 손상의 추정 물량임. * 단가표에 없어 가정한 금액임."
priority: {en: Priority, ko: 순위}
unit: {en: Unit, ko: 단위}
unit_m: {en: m, ko: m}
unit_m2: {en: m², ko: m²}
unit_each: {en: each, ko: 개소}
unit_lump: {en: lot, ko: 식}
measured: {en: Measured, ko: 실측 물량}
allowed: {en: Allowance, ko: 여유 물량}
unit_price: {en: Unit price, ko: 단가}
cost: {en: Cost, ko: 금액}
replace_member: {en: Replace the member, ko: 부재 교체}
setting_up: {en: Setting up and minimum charge, ko: 가설 및 최소 공사비}
members: {en: "For {count} of the members", ko: "부재 {count}개"}
general_repair: {en: Repair as the grade calls for, ko: 등급에 따른 보수}
cost_measured: {en: For the measured quantities, ko: 실측 물량분}
cost_allowed: {en: "For the allowances and lump sums", ko: 여유 물량분 및 일식 항목}
rounded: {en: "Each amount is rounded separately, so a sum may differ in its last digit.", ko: 금액별로 반올림하여 합계의 끝자리가 다를 수 있음.}
cost_direct: {en: Direct cost, ko: 직접공사비}
assumed_prices:
  en: "{share:percent} of the direct cost rests on the program's assumed prices of {year}, which are not quotations."
  ko: "직접공사비의 {share:percent}는 견적이 아닌 프로그램의 가정 단가({year}년 기준)로 산정함."
cost_unseen:
  en: "Members with no row in the survey of defects ({count}) are not in the cost."
  ko: "외관조사 기록이 없는 부재 {count}개의 보수비는 포함하지 않음."
upkeep: {en: Maintenance, ko: 유지관리 방안}
watch: {en: What to watch, ko: 중점 유지관리 사항}
watch_text:
  en: "At each inspection, look first at the members graded c or worse and at the defects that grow. Measure each defect under its number on the damage map."
  ko: "점검 시에는 c등급 이하의 부재와 진행 중인 손상을 먼저 확인하고, 외관조사망도의 손상 번호별로 규모를 기록함."
watch_for: {en: Defects, ko: 중점 관찰 손상}
watch_how: {en: How to check, ko: 점검 요령}
how_deck: {en: "Look at the underside after rain. Mark the ends of cracks, and sound the concrete around stains.", ko: "강우 후 하면의 누수를 확인하고, 균열 끝을 표시하며, 백태 주변은 타음 조사함."}
how_girder: {en: "Check midspan and the ends closely. Measure cracks at the same spot, and look for rust and sag.", ko: "경간 중앙부와 단부를 근접 조사함. 균열폭은 같은 위치에서 재고, 녹물과 처짐을 확인함."}
how_cross_beam: {en: Check where it meets the girders., ko: 거더 접합부의 균열과 변형을 확인함.}
how_cable: {en: "Check the sheath, the anchorages and any water in them. Note unusual vibration.", ko: "보호관과 정착구의 손상 및 물고임, 이상 진동을 확인함."}
how_pavement: {en: "Patch potholes at once. Where they return, check the deck below.", ko: "포트홀은 즉시 보수하고, 재발 부위는 하부 바닥판을 조사함."}
how_drainage: {en: "Clear the inlets before the rains, and see that no water runs onto the members.", ko: "우기 전에 배수구를 청소하고, 부재로 물이 흐르지 않는지 확인함."}
how_railing: {en: "Check posts, fixings and gaps through which a person or vehicle could fall.", ko: "지주와 고정부의 상태, 추락 위험이 있는 틈을 확인함."}
how_expansion_joint: {en: "Clear the gap, and measure it in summer and winter. Listen for knocks, and look for leaks below.", ko: "유간의 퇴적물을 치우고 하절기와 동절기에 유간을 측정함. 충격음과 하부 누수를 확인함."}
how_bearing: {en: "Record the travel with the temperature. Check the anchor bolts, the mortar and rust.", ko: "이동량을 온도와 함께 기록하고, 앵커볼트, 받침 모르타르, 부식을 확인함."}
how_abutment: {en: "Measure cracks and tilt from fixed marks. Check the wing walls and the slope in front.", ko: "균열과 기울기를 고정 측점에서 측정하고, 날개벽과 전면 사면을 확인함."}
how_pier: {en: "Measure cracks and tilt from fixed marks. Check the cap under leaking joints.", ko: "균열과 기울기를 고정 측점에서 측정하고, 신축이음 하부의 코핑을 확인함."}
how_foundation: {en: "Sound the bed after each flood, and check the scour protection.", ko: 홍수 후마다 하상고를 측정하고 세굴보호공을 확인함.}
how_other: {en: Measure each defect at the same spot as before., ko: 손상별로 같은 위치에서 규모를 측정함.}
upkeep_text:
  en: "Keep the drains and joints clear, and record each repair. After a flood, an earthquake, a fire or a collision, inspect at once."
  ko: "배수시설과 신축이음을 주기적으로 청소하고 보수 이력을 기록함. 홍수, 지진, 화재, 충돌이 있은 뒤에는 즉시 점검함."
upkeep_unseen: {en: "At the next inspection, cover what was not seen: {members}.", ko: "차기 점검에서는 금회 조사하지 못한 부재({members})를 확인함."}

# Conclusion, notice and blanks
conclusion_grade:
  en: "{kind} of {name}: the safety grade is {letter} ({grade})."
  ko: "{name}에 대한 {kind} 결과, 안전등급은 {letter}등급({grade})임."
conclusion_notice:
  en: "To be notified to the owner: major defects ({majors}), and defects of parts that the public uses ({parts}). A draft notice is in the appendix."
  ko: "관리주체에 통보할 대상은 중대한 결함 {majors}건, 공중이 이용하는 부위의 결함 {parts}건임. 통보서(안)는 부록에 수록함."
unsigned:
  en: "Until it is signed, this report is the output of a program and not an engineer's opinion."
  ko: 서명 전의 보고서는 프로그램의 산출물이며 기술자의 의견이 아님.
notice: {en: Notice of major defects (draft), ko: 중대한결함등 통보서(안)}
notice_text:
  en: "Under Article 22 of the Special Act on the Safety Control and Maintenance of Facilities and Article 18 of its Enforcement Decree, we notify you of the defects below."
  ko: "「시설물의 안전 및 유지관리에 관한 특별법」 제22조 및 같은 법 시행령 제18조에 따라 다음의 결함을 통보합니다."
notice_steps: {en: What the owner must do, ko: 관리주체가 조치하여야 할 사항}
notice_make_safe: {en: "Make safe and repair the parts that the public uses, listed below.", ko: 아래 공중이 이용하는 부위에 안전조치를 하고 보수함.}
notice_attached: {en: "Attached: the damage maps and photo sheets of these members.", ko: "붙임: 해당 부위의 외관조사망도 및 사진대지."}
blanks: {en: Still to fill in, ko: 기입할 사항}
blanks_text:
  en: "Only the engineer can supply these, so they are marked in yellow and left blank. Write them in the files of the bridge's folder, so that they are kept for the next run. This page is left out when all are given."
  ko: "다음은 책임기술자만 정할 수 있어 노란색 빈칸으로 둔 사항임. 교량 폴더의 파일에 적으면 보고서를 다시 만들어도 유지되며, 모두 기입하면 이 쪽은 없어짐."
blanks_what: {en: What, ko: 항목}
blanks_where: {en: File and key, ko: 파일 및 키}
marked:
  en: "The survey itself marks {new:num} as new and {grown:num} as grown."
  ko: "조사표에 신규로 표시된 손상은 {new:num}건, 진행으로 표시된 손상은 {grown:num}건임."
opinion_reason: {en: "The advised grade comes from {governing}.", ko: "참고 판정의 근거: {governing}."}
