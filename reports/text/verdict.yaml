# The conclusion of a diagnosis and its actions.
condition: {en: the fuzzy condition grade, ko: 퍼지 상태평가}
statutory: {en: the statutory condition grade, ko: 법정 상태평가}
safety: {en: the safety grade, ko: 안전성평가}
both: {en: "{one}, and {other}", ko: "{one}, {other}"}
no_grade: {en: "Nothing has been inspected, so there is no grade.", ko: "점검 결과가 없어 등급을 산정하지 않음."}
reason:
  en: "The final grade is {grade}. It comes from {governing}."
  ko: "종합등급은 {grade} 등급임(근거: {governing})."

letter_B: {en: "Grade {grade}: repair the minor defects to keep the bridge durable.", ko: "{grade} 등급: 내구성 확보를 위해 경미한 결함을 보수해야 함."}
letter_C: {en: "Grade {grade}: repair the main members, and strengthen where it is needed.", ko: "{grade} 등급: 주요 부재를 보수하고 필요한 곳은 보강해야 함."}
letter_D: {en: "Grade {grade}: repair or strengthen urgently, and decide whether to restrict use.", ko: "{grade} 등급: 긴급히 보수·보강하고 사용제한 여부를 결정해야 함."}
letter_E: {en: "Grade {grade}: close the bridge at once, then strengthen or rebuild it.", ko: "{grade} 등급: 즉시 사용을 금지하고 보강 또는 개축해야 함."}
repair_later: {en: "Members for planned repair or routine upkeep: {count}.", ko: "부재 {count}개는 계획 보수 또는 일상 유지관리 대상임."}
inspect:
  en: "Members still to inspect ({count}): {members}."
  ko: "미점검 부재 {count}개를 점검해야 함: {members}."
settle_rows:
  en: "Rows of the sheet that were not understood: {count}. Until you correct them, the grade is provisional."
  ko: "인식하지 못한 조사표 {count}행을 확인해야 함. 그 전까지 등급은 잠정치임."
routine: {en: "No repair is needed. Keep up the regular inspections.", ko: "보수가 필요하지 않음. 정기 점검을 계속해야 함."}
reviewer:
  en: "the reviewer's condition grade"
  ko: "검토자의 상태등급"
member_failed:
  en: "the {member}, which has failed ({grade})"
  ko: "파괴 상태({grade})인 {member}"
most_of_kind:
  en: "the share of members at {grade} ({kind}: {count} of {total})"
  ko: "{kind} {total}개 중 {count}개가 {grade} 등급에 이름"
one_member:
  en: "the {member}, which is {grade}: a bridge can be at most one letter better than a load-bearing member with an alert"
  ko: "{grade} 등급인 {member}. 교량 등급은 위험한 주요 부재보다 한 등급까지만 높을 수 있음"
action_routine:
  en: "Routine upkeep"
  ko: "일상 유지관리"
action_repair:
  en: "Repair"
  ko: "보수"
action_urgent:
  en: "Urgent work"
  ko: "긴급 조치"
action_restrict:
  en: "Restrict use"
  ko: "사용제한"
action_close:
  en: "Close"
  ko: "사용금지"
action_none:
  en: "Inspect"
  ko: "점검 필요"
headline_routine:
  en: "Keep up routine upkeep and inspections."
  ko: "일상 유지관리와 정기 점검을 계속해야 함."
headline_repair:
  en: "Plan repairs. The bridge can stay in use."
  ko: "보수 계획이 필요함. 교량은 계속 사용할 수 있음."
headline_urgent:
  en: "Urgent work is needed."
  ko: "긴급 조치가 필요함."
headline_restrict:
  en: "Restrict use until the bridge is repaired or strengthened."
  ko: "보수·보강 전까지 사용을 제한해야 함."
headline_close:
  en: "Close the bridge at once."
  ko: "즉시 사용을 금지해야 함."
headline_none:
  en: "Inspect the bridge: nothing is known of its condition."
  ko: "상태를 알 수 없으므로 점검이 필요함."
by_scheme:
  en: "The scheme's tables give {letter}."
  ko: "평가기준상 {letter} 등급임."
by_reviewer:
  en: "The reviewer {by} gives this grade: {reason}"
  ko: "검토자 {by}의 판정: {reason}"
by_factor:
  en: "The safety factor of {element} is {factor:factor2}."
  ko: "{element}의 안전율이 {factor:factor2}임."
by_rating:
  en: "The governing rating factor is {factor:factor2}."
  ko: "지배 내하율이 {factor:factor2}임."
by_stated_factor:
  en: "The stated safety factor gives the grade {grade}."
  ko: "입력한 안전율이 {grade} 등급에 해당함."
alert:
  en: "The {member} carries load and is {grade} ({state}). Reason: {why}"
  ko: "주요 부재 {member}: {grade} 등급({state}). {why}"
alert_fitting:
  en: "The {member} is {grade} ({state}). Reason: {why}"
  ko: "{member}: {grade} 등급({state}). {why}"
alert_doubt:
  en: "The {member} counts as {grade} until this is answered. {why}"
  ko: "{member}: 다음 사항을 확인할 때까지 {grade} 등급으로 봄. {why}"
alert_capacity:
  en: "The {member} does not carry the design load. {why}"
  ko: "{member}: 설계하중에 대한 내하력이 부족함. {why}"
alert_major_defect:
  en: "The {member} has a defect that must be reported: {name}. {why}"
  ko: "{member}의 통보 대상 결함: {name}. {why}"
unload:
  en: "Keep traffic off these members, or support them: {members}."
  ko: "다음 부재 위의 통행을 제한하거나 임시로 지지해야 함: {members}."
act_on_alerts:
  en: "Examine and repair or strengthen urgently: {members}."
  ko: "긴급히 조사하여 보수·보강할 부재: {members}."
secure:
  en: "Make safe at once: {members}."
  ko: "즉시 안전조치를 할 대상: {members}."
notify_major:
  en: "To be reported: {defects} ({members}). {duty}"
  ko: "통보 대상: {defects}({members}). {duty}"
notify_parts:
  en: "Notify the owner, and make these parts safe for the public: {parts}."
  ko: "공중이 이용하는 부위의 결함을 관리주체에 통보하고 안전조치를 해야 함: {parts}."
answer:
  en: "Open questions: {count}. Until they are answered, the verdict is provisional."
  ko: "확인 요청 {count}건에 답해야 함. 그 전까지 판정은 잠정치임."
repair_first:
  en: "Repair first: {members}."
  ko: "우선 보수할 부재: {members}."
repair_next:
  en: "Repair next: {members}."
  ko: "이어서 보수할 부재: {members}."
watch:
  en: "Members whose defects are only to be watched: {count}."
  ko: "부재 {count}개의 손상은 진행 여부를 관찰해야 함."
unseen:
  en: "Members that were not inspected, and are left out of the grade ({count}): {members}."
  ko: "조사하지 못해 등급에서 제외한 부재 {count}개: {members}."
within:
  en: "{kind} within {months} months"
  ko: "{kind} {months}개월 이내"
look_earlier:
  en: "Inspect again sooner than the law requires: {looks}."
  ko: "법정 주기보다 일찍 점검할 것을 권고함: {looks}."
migrated:
  en: "These data files are copies from an earlier release: {files}. What was changed in them is used; the rest has today's values."
  ko: "다음 데이터 파일은 이전 릴리스의 사본임: {files}. 사본에서 수정한 값은 그대로 쓰고 나머지는 현재 값을 적용함."
scheme:
  en: "the condition rating of the national scheme"
  ko: "국가 기준에 따른 상태평가"
no_location:
  en: "{label}"
  ko: "{label}"
headline_provisional:
  en: "No urgent work is known so far, but open questions or missing evidence could change that."
  ko: "현재까지 긴급 조치 대상은 없으나 미확인 사항에 따라 달라질 수 있음."
no_defects:
  en: "Grade {grade} comes from tests or ratings, and not from defects of the members. Decide what those results call for."
  ko: "{grade} 등급은 부재의 결함이 아니라 시험·평가 결과에 따른 것임. 그 결과에 필요한 조치를 검토함."
