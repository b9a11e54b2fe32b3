# Repair methods, as defects.yaml names them. General advice that an AI model wrote, not a repair design.
format_version: 2
graded: investigate        # for a member graded directly, and for a load-bearing one in an emergency
understrength: strengthening  # for a member whose computed index is below the target
graded_first: {en: Investigate in detail first, ko: 정밀조사 선행}  # `graded`, where other works follow it
methods:
  monitor: {en: Record and watch for change, ko: 기록 후 진행 여부 관찰}
  investigate: {en: "Investigate in detail, then repair as needed", ko: 정밀조사 후 필요 시 보수·보강}
  cleaning: {en: Clean and remove debris, ko: 청소 및 이물질 제거}
  surface treatment: {en: Clean and coat the surface, ko: 표면처리}
  crack injection: {en: Inject the cracks with resin, ko: 균열 주입보수}
  patching: {en: Cut out and patch with repair mortar, ko: 단면보수}
  rebar repair: {en: "Clean and prime the bars, then rebuild the section", ko: 철근 방청 후 단면복구}
  strengthening: {en: Strengthen the member, ko: 부재 보강}
  waterproofing: {en: Renew the waterproofing and stop the leak, ko: 방수층 보수 및 누수 차단}
  desalination: {en: Remove contaminated concrete and protect the bars, ko: 열화 콘크리트 제거 및 철근 방식}
  tendon repair: {en: "Inspect the tendons, regrout and add external ones as needed", ko: "긴장재 조사, 재그라우팅 및 필요 시 외부 긴장재 보강"}
  touch-up painting: {en: Remove rust and touch up the paint, ko: 녹 제거 후 부분 도장}
  repainting: {en: Blast clean and repaint, ko: 표면처리 후 재도장}
  steel plating: {en: Restore the section with bolted plates, ko: 덧판 보강}
  crack arrest: {en: "Drill stop holes, or gouge and reweld", ko: 스톱홀 천공 또는 가우징 후 재용접}
  straightening: {en: Straighten and stiffen, ko: 변형 교정 및 보강재 설치}
  bolt renewal: {en: Retighten or replace the bolts, ko: 볼트 재체결 또는 교체}
  bearing service: {en: "Clean, reset and protect the bearing", ko: 받침 정비 및 방청}
  bearing replacement: {en: Jack up and replace the bearing, ko: 인상 후 받침 교체}
  seal replacement: {en: Replace the seal, ko: 고무재·차수재 교체}
  joint replacement: {en: Replace the expansion joint, ko: 신축이음 교체}
  crack sealing: {en: Seal the cracks, ko: 균열 실링}
  pavement patching: {en: Patch the pavement, ko: 포장 소파보수}
  resurfacing: {en: "Mill, waterproof and resurface", ko: "절삭, 교면방수 후 재포장"}
  part replacement: {en: Refix or replace the damaged parts, ko: 손상 부품 재설치 또는 교체}
  replacement: {en: Replace the member, ko: 부재 교체}
  scour protection: {en: Backfill and armour the bed, ko: 되메우기 및 세굴방지공}
  underpinning: {en: Underpin or enlarge the foundation, ko: 기초 보강}
  slope repair: {en: Refill and protect the slope, ko: 되메우기 및 사면보호공}
