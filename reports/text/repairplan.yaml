# The chapter of repairs.
title: {en: Repairs, ko: 보수·보강 방안}
label: {en: Repairs, ko: 보수·보강}
line:
  en: "Members to repair: {count:num}. First: the {label} at {location}."
  ko: "대상 부재 {count:num}개. 가장 먼저 보수할 부재는 {label} {location}임."
text:
  en: "Members with an alert come first. The others are ranked by how much each repair alone would raise the condition and system indices together. A repair in bold cannot wait, whatever its rank."
  ko: "경보 대상 부재를 먼저 두고, 나머지는 해당 부재만 보수했을 때 상태 지수와 시스템 지수가 오르는 양의 합이 큰 순으로 정함. 굵은 글씨의 보수는 순위와 관계없이 미룰 수 없음."
table: {en: Repairs in order of priority, ko: 보수·보강 우선순위}
note:
  en: The methods are general advice for each defect, not a repair design. Gains are in β, for that repair alone, and cannot be added. A system gain is 0 where another member is as bad.
  ko: 공법은 손상별 일반적인 권고이며 보수 설계가 아님. 효과는 β의 증가량으로, 해당 부재만 보수한 경우의 값이므로 서로 더할 수 없음. 같은 수준의 다른 부재가 남으면 0이 될 수 있음.
rank: {en: Rank, ko: 순위}
grades: {en: Now → after, ko: 현재 → 보수 후}
urgency: {en: Urgency, ko: 시급성}
alerted: {en: "{urgency} (alert)", ko: "{urgency}(경보)"}
method: {en: Method and defects, ko: 공법 및 대상 손상}
condition_gain: {en: Condition gain, ko: 상태 효과}
system_gain: {en: System gain, ko: 시스템 효과}
none: {en: The findings call for no repair of an inspected member., ko: 점검한 부재 중 보수가 필요한 부재는 없음.}
unknown: {en: No repairs can be advised until the bridge is inspected., ko: 점검 결과가 없어 보수·보강 방안을 제시할 수 없음.}
