# The defects that inspectors find. All of it is model-written: starting values for an engineer.
#
# found_on  members or materials for which forms offer it; a sheet may put it on any member
# weight    how far it bears on safety: the share of the rule file's loss of β that counts
#           (where a family's rules grade it, a changed weight scales their loss in proportion)
# measure   how it is measured: by crack width, area, length or count
# typical   the severity taken where a survey gives sizes alone
# repair    methods of repairs.yaml: `light`, and `heavy` once the grade is poor or a crack is
#           `heavy_from_mm` wide
# becomes   the defect that this word means on a certain member or material
# rules     a rule file of its own for severity and extent, in place of rules/damage.yaml
#
# states.yaml has the states that each may be in, and families.yaml the rules for its sizes.
format_version: 2
defects:
  # Concrete
  crack:
    label: {en: crack, ko: 균열}
    found_on: [concrete, railing]
    weight: 1.0
    measure: crack
    typical: moderate
    causes: {en: "Shrinkage, temperature change, bending or rusting bars", ko: "건조수축, 온도변화, 휨 또는 철근 부식"}
    repair: {light: surface treatment, heavy: crack injection, heavy_from_mm: 0.3}
    becomes: {steel: steel crack, pavement: pavement crack, expansion joint: joint concrete crack}
  map cracking:
    label: {en: map cracking, ko: 망상균열}
    found_on: [concrete]
    weight: 0.95
    measure: area
    typical: moderate
    causes: {en: "Shrinkage, poor curing or fatigue under wheel loads", ko: "건조수축, 양생 불량 또는 윤하중에 의한 피로"}
    repair: {light: surface treatment, heavy: patching}
    becomes: {pavement: alligator cracking}
  shear crack:
    label: {en: shear crack, ko: 전단균열}
    found_on: [concrete]
    weight: 1.0
    measure: crack
    typical: severe
    causes: {en: "Overload, too few stirrups or settlement of a support", ko: "과하중, 전단철근 부족 또는 지점 침하"}
    repair: {light: crack injection, heavy: strengthening}
  spalling:
    label: {en: spalling, ko: 박락}
    found_on: [concrete, railing]
    weight: 0.9
    measure: area
    typical: moderate
    causes: {en: "Rusting bars, frost or impact", ko: "철근 부식, 동결융해 또는 충격"}
    repair: {light: patching, heavy: rebar repair}
    becomes: {pavement: pothole, expansion joint: joint concrete damage, bearing: bearing seat damage}
  scaling:
    label: {en: scaling, ko: 박리}
    found_on: [concrete]
    weight: 0.75
    measure: area
    typical: mild
    causes: {en: "Frost, de-icing salt or a weak surface layer", ko: "동결융해, 제설제 또는 표층 강도 부족"}
    repair: {light: surface treatment, heavy: patching}
    becomes: {steel: paint failure, pavement: ravelling, expansion joint: joint concrete damage, bearing: bearing seat damage}
  delamination:
    label: {en: delamination, ko: 층분리·들뜸}
    found_on: [concrete]
    weight: 0.9
    measure: area
    typical: moderate
    causes: {en: Bars that rust and swell under thin cover, ko: 피복 부족에 따른 철근 부식과 팽창}
    repair: {light: patching, heavy: rebar repair}
    becomes: {steel: paint failure, pavement: ravelling}
  honeycombing:
    label: {en: honeycombing, ko: 재료분리}
    found_on: [concrete]
    weight: 0.75
    measure: area
    typical: mild
    causes: {en: Poor compaction or leaking formwork, ko: 다짐 불량 또는 거푸집 누출}
    repair: {light: patching, heavy: rebar repair}
  void:
    label: {en: void, ko: 공동}
    found_on: [concrete]
    weight: 0.9
    measure: area
    typical: moderate
    causes: {en: "Poor filling, or fines washed out", ko: 충전 불량 또는 세립분 유실}
    repair: {light: patching, heavy: strengthening}
    becomes: {steel: section loss, drainage: drain damage}
  exposed rebar:
    label: {en: exposed rebar, ko: 철근 노출}
    found_on: [concrete, railing]
    weight: 1.0
    measure: area
    typical: moderate
    causes: {en: "Thin cover, carbonation or chlorides", ko: "피복 부족, 탄산화 또는 염해"}
    repair: {light: rebar repair, heavy: strengthening}
  rebar corrosion:
    label: {en: rebar corrosion, ko: 철근 부식}
    found_on: [concrete]
    weight: 1.0
    measure: area
    typical: severe
    causes: {en: Chlorides or carbonation reaching the bars, ko: 철근 위치까지 진행된 염해 또는 탄산화}
    repair: {light: rebar repair, heavy: strengthening}
  efflorescence:
    label: {en: efflorescence, ko: 백태}
    found_on: [concrete, railing]
    weight: 0.65
    measure: area
    typical: mild
    causes: {en: Water that seeps through cracks and leaches lime, ko: 균열로 침투한 물에 의한 석회 성분 용출}
    repair: {light: surface treatment, heavy: waterproofing}
  leakage:
    label: {en: leakage, ko: 누수}
    found_on: [concrete, steel, drainage]
    weight: 0.65
    measure: area
    typical: mild
    causes: {en: "Failed waterproofing, joints or drains", ko: "방수층, 신축이음 또는 배수시설의 손상"}
    repair: {light: surface treatment, heavy: waterproofing}
    becomes: {expansion joint: joint leakage, drainage: drain damage}
  staining:
    label: {en: staining, ko: 오염·변색}
    found_on: [concrete, steel]
    weight: 0.35
    measure: area
    typical: very mild
    causes: {en: "Run-off, soot or rust water", ko: "빗물, 매연 또는 녹물"}
    repair: {light: cleaning, heavy: surface treatment}
  abrasion:
    label: {en: abrasion, ko: 침식·마모}
    found_on: [concrete, foundation]
    weight: 0.8
    measure: area
    typical: mild
    causes: {en: "Flowing water, sediment or traffic", ko: "유수, 토사 또는 차량 통행"}
    repair: {light: surface treatment, heavy: patching}
    becomes: {pavement: ravelling}
  frost damage:
    label: {en: frost damage, ko: 동해}
    found_on: [concrete]
    weight: 0.85
    measure: area
    typical: moderate
    causes: {en: Freezing and thawing of wet concrete, ko: 습윤 콘크리트의 동결융해 반복}
    repair: {light: patching, heavy: rebar repair}
  carbonation:
    label: {en: carbonation, ko: 탄산화}
    found_on: [concrete]
    weight: 0.75
    measure: area
    typical: mild
    causes: {en: Carbon dioxide entering porous or thin cover, ko: 치밀하지 않거나 얇은 피복으로의 이산화탄소 침투}
    repair: {light: surface treatment, heavy: desalination}
  chloride attack:
    label: {en: chloride attack, ko: 염해}
    found_on: [concrete]
    weight: 0.9
    measure: area
    typical: moderate
    causes: {en: De-icing salt or sea spray, ko: 제설제 또는 비래염분}
    repair: {light: surface treatment, heavy: desalination}
  alkali reaction:
    label: {en: alkali reaction, ko: 알칼리골재반응}
    found_on: [concrete]
    weight: 0.9
    measure: area
    typical: moderate
    causes: {en: Reactive aggregate in damp concrete, ko: 습윤 환경에서의 반응성 골재}
    repair: {light: surface treatment, heavy: investigate}
  cold joint:
    label: {en: cold joint, ko: 시공이음 불량}
    found_on: [concrete]
    weight: 0.7
    measure: length
    typical: mild
    causes: {en: A break in placing the concrete, ko: 타설 중단 또는 이음면 처리 불량}
    repair: {light: surface treatment, heavy: crack injection}
  poor finish:
    label: {en: poor finish, ko: 마감 불량}
    found_on: [concrete]
    weight: 0.45
    measure: area
    typical: mild
    causes: {en: "Ties, offcuts or air left at the formwork", ko: "거푸집면에 남은 긴결재, 잡철물 또는 기포"}
    repair: {light: surface treatment, heavy: patching}
  tendon damage:
    label: {en: tendon damage, ko: 긴장재 손상}
    found_on: [concrete]
    weight: 1.0
    measure: count
    typical: severe
    causes: {en: "Poor grouting, or water in ducts and anchorages", ko: 그라우팅 불량 또는 쉬스관·정착부 침수}
    repair: {light: tendon repair, heavy: strengthening}
  grout void:
    label: {en: grout void, ko: 그라우트 충전결함}
    found_on: [girder]
    weight: 0.8
    measure: count
    typical: mild
    causes: {en: "Bleeding or air trapped while grouting", ko: "그라우팅 중의 블리딩 또는 갇힌 공기"}
    repair: {light: tendon repair, heavy: tendon repair}
    becomes: {bearing: bearing seat damage, cable: sheath damage}
  duct damage:
    label: {en: duct damage, ko: 긴장재 보호관 손상}
    found_on: [girder]
    weight: 0.7
    measure: count
    typical: mild
    causes: {en: "Impact, frost or a poor coupling", ko: "충격, 동결 또는 이음 불량"}
    repair: {light: part replacement, heavy: tendon repair}
  anchorage damage:
    label: {en: anchorage damage, ko: 긴장재 정착부 손상}
    found_on: [girder]
    weight: 1.0
    measure: count
    typical: moderate
    causes: {en: "Bursting forces, poor compaction or water at the end", ko: "파열력, 다짐 불량 또는 단부 침수"}
    repair: {light: tendon repair, heavy: strengthening}
    becomes: {cable: cable anchorage damage, bearing: missing bolt, railing: missing bolt, expansion joint: joint damage}
  top deterioration:
    label: {en: top deterioration, ko: 바닥판 상면 열화}
    found_on: [deck]
    weight: 1.0
    measure: area
    typical: mild
    causes: {en: "Salt water that freezes under the pavement, and heavy wheels", ko: "포장 아래로 스민 제설수의 동결융해와 윤하중"}
    repair: {light: waterproofing, heavy: rebar repair}
  deck plate corrosion:
    label: {en: deck plate corrosion, ko: 데크플레이트 부식}
    found_on: [deck]
    weight: 0.65
    measure: area
    typical: mild
    causes: {en: "Water that leaks through the deck", ko: "바닥판을 관통한 누수"}
    repair: {light: touch-up painting, heavy: waterproofing}
  open joint:
    label: {en: open joint, ko: 이음부 벌어짐}
    found_on: [concrete]
    weight: 0.85
    measure: count
    typical: moderate
    causes: {en: "Settlement or shrinkage of the units of a culvert or wall", ko: "암거·벽체 블록의 침하 또는 수축"}
    repair: {light: crack sealing, heavy: investigate}
    becomes: {expansion joint: joint gap, pavement: pavement crack}
  punching:
    label: {en: punching, ko: 펀칭·함몰}
    found_on: [deck]
    weight: 1.0
    measure: area
    typical: very severe
    causes: {en: Fatigue of a wet deck under heavy wheels, ko: 중차량 반복하중과 침투수에 의한 바닥판 피로}
    repair: {light: patching, heavy: replacement}
    becomes: {pavement: pothole}

  # Steel
  corrosion:
    label: {en: corrosion, ko: 부식}
    found_on: [steel, bearing, expansion joint, drainage, railing]
    weight: 0.85
    measure: area
    typical: mild
    causes: {en: "Failed paint, standing water or salt", ko: "도막 손상, 체수 또는 염분"}
    repair: {light: touch-up painting, heavy: repainting}
    becomes: {cable: cable corrosion, concrete: rebar corrosion, bearing: bearing corrosion}
  paint failure:
    label: {en: paint failure, ko: 도장 손상}
    found_on: [steel, bearing, railing]
    weight: 0.55
    measure: area
    typical: mild
    causes: {en: "Age, sunlight or poor preparation", ko: "도막 노화, 자외선 또는 바탕처리 불량"}
    repair: {light: touch-up painting, heavy: repainting}
  section loss:
    label: {en: section loss, ko: 단면 손실}
    found_on: [steel, concrete]
    weight: 1.0
    measure: area
    typical: severe
    causes: {en: Long-standing corrosion or erosion, ko: 장기간의 부식 또는 침식}
    repair: {light: steel plating, heavy: strengthening}
    becomes: {cable: cable corrosion, concrete: concrete loss}
  concrete loss:
    label: {en: concrete loss, ko: 콘크리트 단면 결손}
    found_on: [concrete]
    weight: 1.0
    measure: area
    typical: moderate
    causes: {en: "Impact, erosion or rusting bars", ko: "충격, 침식 또는 철근 부식"}
    repair: {light: patching, heavy: strengthening}
  steel crack:
    label: {en: steel crack, ko: 강재 균열}
    found_on: [steel]
    weight: 1.0
    measure: count
    typical: severe
    causes: {en: Fatigue at a weld or notch, ko: 용접부 또는 노치부의 피로}
    repair: {light: crack arrest, heavy: steel plating}
  weld defect:
    label: {en: weld defect, ko: 용접 결함}
    found_on: [steel]
    weight: 0.9
    measure: count
    typical: mild
    causes: {en: "Undercut, pores or poor fusion", ko: "언더컷, 기공 또는 융합 불량"}
    repair: {light: crack arrest, heavy: steel plating}
  buckling:
    label: {en: buckling, ko: 좌굴}
    found_on: [steel]
    weight: 1.0
    measure: count
    typical: severe
    causes: {en: "Overload, impact or lost bracing", ko: "과하중, 충격 또는 횡지지 상실"}
    repair: {light: straightening, heavy: strengthening}
  loose bolt:
    label: {en: loose bolt, ko: 볼트 풀림}
    found_on: [steel, bearing, expansion joint, railing]
    weight: 0.8
    measure: count
    typical: mild
    causes: {en: Vibration or too little tension, ko: 진동 또는 체결력 부족}
    repair: {light: bolt renewal, heavy: bolt renewal}
  missing bolt:
    label: {en: missing bolt, ko: 볼트 탈락·파단}
    found_on: [steel, bearing, expansion joint, railing]
    weight: 0.95
    measure: count
    typical: moderate
    causes: {en: "Delayed fracture, corrosion or vibration", ko: "지연파괴, 부식 또는 진동"}
    repair: {light: bolt renewal, heavy: steel plating}
  base bolt damage:
    label: {en: base bolt damage, ko: 주탑 하단 연결볼트 손상}
    found_on: [pylon]
    weight: 1.0
    measure: count
    typical: moderate
    causes: {en: "Water at the foot of a steel pylon, or fatigue", ko: "강 주탑 하단의 체수 또는 피로"}
    repair: {light: bolt renewal, heavy: strengthening}

  # Cables
  spot rust:
    label: {en: spot rust, ko: 케이블 점녹}
    found_on: [cable]
    weight: 0.7
    measure: length
    typical: mild
    causes: {en: "Thin paint, or salt under it", ko: "도막 두께 부족 또는 도막 아래의 염분"}
    repair: {light: touch-up painting, heavy: repainting}
    becomes: {cable: spot rust, steel: corrosion, railing: corrosion, expansion joint: corrosion, bearing: bearing corrosion, concrete: staining}
  cable corrosion:
    label: {en: cable corrosion, ko: 케이블 부식}
    found_on: [cable]
    weight: 1.0
    measure: length
    typical: moderate
    causes: {en: "Water within the wrapping or the sheath", ko: "래핑이나 보호관 안으로 스민 물"}
    repair: {light: repainting, heavy: replacement}
    becomes: {concrete: tendon damage}
  broken wire:
    label: {en: broken wire, ko: 소선 단선}
    found_on: [cable]
    weight: 1.0
    measure: count
    typical: moderate
    causes: {en: "Corrosion, fatigue or a blow", ko: "부식, 피로 또는 충격"}
    repair: {light: investigate, heavy: replacement}
    becomes: {concrete: tendon damage}
  cable deformation:
    label: {en: cable deformation, ko: 케이블 변형}
    found_on: [cable]
    weight: 0.9
    measure: count
    typical: mild
    causes: {en: "A blow, or handling during erection", ko: "충격 또는 가설 중의 취급"}
    repair: {light: monitor, heavy: investigate}
  sheath damage:
    label: {en: sheath damage, ko: 케이블 보호관 파손}
    found_on: [cable]
    weight: 0.8
    measure: length
    typical: mild
    causes: {en: "Sunlight, vibration or a blow", ko: "자외선, 진동 또는 충격"}
    repair: {light: part replacement, heavy: investigate}
    becomes: {concrete: duct damage}
  cable anchorage damage:
    label: {en: cable anchorage damage, ko: 케이블 정착구 손상}
    found_on: [cable]
    weight: 1.0
    measure: count
    typical: moderate
    causes: {en: "Water that runs down the cable and stands in the anchorage", ko: "케이블을 타고 내려와 정착구에 고인 물"}
    repair: {light: touch-up painting, heavy: strengthening}
  damper damage:
    label: {en: damper damage, ko: 댐퍼 손상}
    found_on: [cable]
    weight: 0.85
    measure: count
    typical: moderate
    causes: {en: "Age, or vibration in wind and rain", ko: "노후 또는 풍우 진동"}
    repair: {light: part replacement, heavy: part replacement}
  cable band damage:
    label: {en: cable band damage, ko: 행어밴드·새들 손상}
    found_on: [cable]
    weight: 1.0
    measure: count
    typical: moderate
    causes: {en: "Creep of the cable, which slackens the bolts", ko: "케이블 크리프에 의한 볼트 이완"}
    repair: {light: bolt renewal, heavy: part replacement}

  # Bearings
  bearing corrosion:
    label: {en: bearing corrosion, ko: 받침 부식}
    found_on: [bearing]
    weight: 0.75
    measure: count
    typical: mild
    causes: {en: Water from a leaking joint, ko: 신축이음 누수}
    repair: {light: bearing service, heavy: bearing replacement}
  bearing seizure:
    label: {en: bearing seizure, ko: 받침 가동 장애}
    found_on: [bearing]
    weight: 0.95
    measure: count
    typical: moderate
    causes: {en: "Rust, debris or too little travel", ko: "부식, 이물질 또는 이동량 부족"}
    repair: {light: bearing service, heavy: bearing replacement}
  bearing displacement:
    label: {en: bearing displacement, ko: 받침 이탈·과다 변위}
    found_on: [bearing]
    weight: 1.0
    measure: count
    typical: severe
    causes: {en: "Wrong setting, or movement of the support", ko: 설치 오차 또는 하부구조의 이동}
    repair: {light: bearing service, heavy: bearing replacement}
  bearing damage:
    label: {en: bearing damage, ko: 받침 본체 손상}
    found_on: [bearing]
    weight: 1.0
    measure: count
    typical: moderate
    causes: {en: "Overload, uneven seating or ageing rubber", ko: "과하중, 편기 또는 고무 노화"}
    repair: {light: bearing service, heavy: bearing replacement}
  bearing breakage:
    label: {en: bearing breakage, ko: 받침 본체 파손}
    found_on: [bearing]
    weight: 1.0
    measure: count
    typical: severe
    causes: {en: "Overload, restrained movement or an earthquake", ko: "과하중, 이동 구속 또는 지진"}
    repair: {light: bearing replacement, heavy: bearing replacement}
  bearing lift-off:
    label: {en: bearing lift-off, ko: 받침 들뜸}
    found_on: [bearing]
    weight: 1.0
    measure: count
    typical: severe
    causes: {en: "Uneven seating, twisting of the girder or settlement", ko: "설치면 불량, 거더의 비틀림 또는 침하"}
    repair: {light: bearing service, heavy: bearing replacement}
    becomes: {concrete: other, steel: other, expansion joint: joint damage, pavement: ravelling}
  short travel:
    label: {en: short travel, ko: 가동 여유량 부족}
    found_on: [bearing]
    weight: 0.8
    measure: count
    typical: mild
    causes: {en: "Wrong setting, or movement of the support", ko: 설치 오차 또는 하부구조의 이동}
    repair: {light: monitor, heavy: bearing service}
  bearing seat damage:
    label: {en: bearing seat damage, ko: 받침 콘크리트·모르타르 손상}
    found_on: [bearing]
    weight: 0.9
    measure: count
    typical: moderate
    causes: {en: "Shrinkage, poor packing or horizontal force", ko: "건조수축, 충전 불량 또는 수평력"}
    repair: {light: patching, heavy: bearing replacement}
  bearing seat crack:
    label: {en: bearing seat crack, ko: 받침 콘크리트·모르타르 균열}
    found_on: [bearing]
    weight: 0.85
    measure: crack
    typical: moderate
    causes: {en: "Shrinkage, or horizontal force on the anchors", ko: 건조수축 또는 앵커에 작용하는 수평력}
    repair: {light: crack injection, heavy: patching}

  # Expansion joints
  joint leakage:
    label: {en: joint leakage, ko: 신축이음 누수}
    found_on: [expansion joint]
    weight: 0.8
    measure: length
    typical: moderate
    causes: {en: A torn or unseated seal, ko: 고무재의 파손 또는 이탈}
    repair: {light: seal replacement, heavy: joint replacement}
  seal damage:
    label: {en: seal damage, ko: 고무재 손상}
    found_on: [expansion joint]
    weight: 0.8
    measure: length
    typical: moderate
    causes: {en: "Ageing, or grit pressed in by wheels", ko: 노화 또는 이물질 압입}
    repair: {light: seal replacement, heavy: joint replacement}
  joint damage:
    label: {en: joint damage, ko: 신축이음 본체 손상}
    found_on: [expansion joint]
    weight: 1.0
    measure: length
    typical: severe
    causes: {en: Wheel impact or failed anchors, ko: 차량 충격 또는 정착부 파손}
    repair: {light: part replacement, heavy: joint replacement}
  joint concrete damage:
    label: {en: joint concrete damage, ko: 후타재 손상}
    found_on: [expansion joint]
    weight: 0.8
    measure: length
    typical: mild
    causes: {en: Wheel impact or shrinkage, ko: 차량 충격 또는 건조수축}
    repair: {light: patching, heavy: joint replacement}
  joint concrete crack:
    label: {en: joint concrete crack, ko: 후타재 균열}
    found_on: [expansion joint]
    weight: 0.7
    measure: crack
    typical: mild
    causes: {en: Shrinkage or wheel impact, ko: 건조수축 또는 차량 충격}
    repair: {light: crack sealing, heavy: patching}
  joint gap:
    label: {en: joint gap, ko: 유간 이상}
    found_on: [expansion joint]
    weight: 0.9
    measure: count
    typical: moderate
    causes: {en: "Movement of an abutment, or wrong setting", ko: 교대 변위 또는 설치 유간 오류}
    repair: {light: monitor, heavy: joint replacement}
  closed joint:
    label: {en: closed joint, ko: 유간 협착}
    found_on: [expansion joint]
    weight: 0.9
    measure: count
    typical: severe
    causes: {en: "Movement of an abutment, or growth of the pavement", ko: 교대 변위 또는 포장 팽창}
    repair: {light: investigate, heavy: joint replacement}
  step:
    label: {en: step, ko: 단차}
    found_on: [expansion joint, pavement]
    weight: 0.8
    measure: length
    typical: moderate
    causes: {en: Settlement of the approach or a bearing, ko: 접속부 또는 받침의 침하}
    repair: {light: pavement patching, heavy: investigate}

  # Pavement
  pavement crack:
    label: {en: pavement crack, ko: 포장 균열}
    found_on: [pavement]
    weight: 0.7
    measure: length
    typical: mild
    causes: {en: "Ageing binder, temperature or deck movement", ko: "아스팔트 노화, 온도변화 또는 바닥판 거동"}
    repair: {light: crack sealing, heavy: resurfacing}
  alligator cracking:
    label: {en: alligator cracking, ko: 거북등 균열}
    found_on: [pavement]
    weight: 0.85
    measure: area
    typical: moderate
    causes: {en: "Fatigue, or a damaged deck beneath", ko: 피로 또는 하부 바닥판 손상}
    repair: {light: pavement patching, heavy: resurfacing}
    becomes: {concrete: map cracking}
  pothole:
    label: {en: pothole, ko: 포트홀}
    found_on: [pavement]
    weight: 0.95
    measure: area
    typical: moderate
    causes: {en: Water in the pavement under traffic, ko: 침투수와 교통하중}
    repair: {light: pavement patching, heavy: resurfacing}
  rutting:
    label: {en: rutting, ko: 소성변형}
    found_on: [pavement]
    weight: 0.8
    measure: area
    typical: moderate
    causes: {en: Heavy wheels in hot weather, ko: 고온기의 중차량 통행}
    repair: {light: pavement patching, heavy: resurfacing}
  ravelling:
    label: {en: ravelling, ko: 골재 이탈·마모}
    found_on: [pavement]
    weight: 0.7
    measure: area
    typical: mild
    causes: {en: Ageing binder or poor compaction, ko: 아스팔트 노화 또는 다짐 불량}
    repair: {light: pavement patching, heavy: resurfacing}

  # Drainage
  blockage:
    label: {en: blockage, ko: 막힘}
    found_on: [drainage]
    weight: 0.7
    measure: count
    typical: moderate
    causes: {en: Silt and litter left uncleared, ko: 토사와 이물질의 퇴적}
    repair: {light: cleaning, heavy: part replacement}
    becomes: {expansion joint: debris}
  drain damage:
    label: {en: drain damage, ko: 배수시설 손상}
    found_on: [drainage]
    weight: 0.8
    measure: count
    typical: moderate
    causes: {en: "Corrosion, ice or failed fixings", ko: "부식, 동결 또는 고정구 파손"}
    repair: {light: part replacement, heavy: replacement}
  short drain:
    label: {en: short drain, ko: 배수관 길이 부족}
    found_on: [drainage]
    weight: 0.6
    measure: count
    typical: mild
    causes: {en: A pipe that ends above the structure, ko: 구조물 위에서 끝나는 배수관}
    repair: {light: part replacement, heavy: part replacement}
  ponding:
    label: {en: ponding, ko: 체수}
    found_on: [pavement, drainage, concrete, steel]
    weight: 0.6
    measure: area
    typical: mild
    causes: {en: "Too little fall, or blocked drains", ko: 구배 불량 또는 배수구 막힘}
    repair: {light: cleaning, heavy: waterproofing}

  # Railings and covers
  superficial damage:
    label: {en: superficial damage, ko: 경미한 표면 손상}
    found_on: [railing]
    weight: 0.6
    measure: area
    typical: mild
    causes: {en: "Scrapes by vehicles, frost or salt", ko: "차량 접촉, 동결융해 또는 염분"}
    repair: {light: surface treatment, heavy: patching}
    becomes: {concrete: abrasion, steel: paint failure, pavement: ravelling}
  noise panel damage:
    label: {en: noise panel damage, ko: 방음판 손상}
    found_on: [railing]
    weight: 0.3
    measure: count
    typical: mild
    causes: {en: "Impact, wind or age", ko: "충격, 바람 또는 노후"}
    repair: {light: part replacement, heavy: part replacement}
  cover damage:
    label: {en: cover damage, ko: 맨홀·환기구 덮개 손상}
    found_on: [pavement, drainage]
    weight: 0.9
    measure: count
    typical: moderate
    causes: {en: "Wheel loads, or a broken frame", ko: "윤하중 또는 걸침턱의 파손"}
    repair: {light: part replacement, heavy: part replacement}
    becomes: {concrete: spalling, steel: fitting damage}

  # Foundations and supports
  scour:
    label: {en: scour, ko: 세굴}
    found_on: [foundation, abutment, pier]
    weight: 1.0
    measure: area
    typical: moderate
    causes: {en: "Floods, a narrowed channel or a sinking bed", ko: "홍수, 통수단면 축소 또는 하상 저하"}
    repair: {light: scour protection, heavy: underpinning}
  exposed foundation:
    label: {en: exposed foundation, ko: 기초 노출}
    found_on: [foundation]
    weight: 0.9
    measure: area
    typical: moderate
    causes: {en: Scour or a sinking bed, ko: 세굴 또는 하상 저하}
    repair: {light: scour protection, heavy: underpinning}
  settlement:
    label: {en: settlement, ko: 침하}
    found_on: [foundation, abutment, pier]
    weight: 1.0
    measure: count
    typical: moderate
    causes: {en: "Weak ground, scour or digging nearby", ko: "지지력 부족, 세굴 또는 인접 굴착"}
    repair: {light: monitor, heavy: underpinning}
    becomes: {pavement: step}
  tilting:
    label: {en: tilting, ko: 기울음·측방 이동}
    found_on: [foundation, abutment, pier]
    weight: 1.0
    measure: count
    typical: severe
    causes: {en: "Earth pressure, lateral flow or uneven settlement", ko: "토압, 측방유동 또는 부등침하"}
    repair: {light: monitor, heavy: underpinning}
  wing wall crack:
    label: {en: wing wall crack, ko: 날개벽 균열}
    found_on: [abutment]
    weight: 0.75
    measure: crack
    typical: mild
    causes: {en: "Earth pressure, or settlement of the backfill", ko: "토압 또는 뒤채움의 침하"}
    repair: {light: crack sealing, heavy: crack injection}
  wing wall movement:
    label: {en: wing wall movement, ko: 날개벽 변위}
    found_on: [abutment]
    weight: 0.9
    measure: count
    typical: moderate
    causes: {en: "Earth pressure, or water behind the wall", ko: "토압 또는 배면 수압"}
    repair: {light: slope repair, heavy: strengthening}
  slope erosion:
    label: {en: slope erosion, ko: 사면·뒤채움 유실}
    found_on: [abutment]
    weight: 0.7
    measure: area
    typical: moderate
    causes: {en: Run-off or floods, ko: 우수 또는 홍수}
    repair: {light: slope repair, heavy: scour protection}

  # Any member
  breakage:
    label: {en: breakage, ko: 파손}
    found_on: [any]
    weight: 0.9
    measure: area
    typical: moderate
    causes: {en: "Impact, overload or age", ko: "충격, 과하중 또는 노후"}
    repair: {light: patching, heavy: replacement}
    becomes: {bearing: bearing breakage, expansion joint: joint damage, drainage: drain damage, pavement: pothole, steel: section loss}
  fracture:
    label: {en: fracture, ko: 파단}
    found_on: [any]
    weight: 1.0
    measure: count
    typical: very severe
    causes: {en: "Fatigue, overload or corrosion", ko: "피로, 과하중 또는 부식"}
    repair: {light: strengthening, heavy: replacement}
    becomes: {pavement: pavement crack, drainage: drain damage}
  member failure:
    label: {en: member failure, ko: 부재 파괴·낙교}
    found_on: [deck, girder, abutment, pier, foundation]
    weight: 1.0
    measure: count
    typical: very severe
    causes: {en: "Overload, impact, a flood or an earthquake", ko: "과하중, 충돌, 홍수 또는 지진"}
    repair: {light: strengthening, heavy: replacement}
  deformation:
    label: {en: deformation, ko: 변형}
    found_on: [steel, bearing, expansion joint, railing]
    weight: 0.9
    measure: count
    typical: moderate
    causes: {en: "Impact, overload or restrained movement", ko: "충격, 과하중 또는 구속"}
    repair: {light: straightening, heavy: replacement}
    becomes: {cable: cable deformation, pavement: rutting, bearing: bearing damage}
  deflection:
    label: {en: deflection, ko: 과다 처짐·진동}
    found_on: [deck, girder]
    weight: 1.0
    measure: count
    typical: severe
    causes: {en: "Lost stiffness or prestress, or overload", ko: "강성 저하, 긴장력 손실 또는 과하중"}
    repair: {light: investigate, heavy: strengthening}
  impact damage:
    label: {en: impact damage, ko: 충돌 손상}
    found_on: [concrete, steel, railing]
    weight: 1.0
    measure: area
    typical: moderate
    causes: {en: "A vehicle, a vessel or flood debris", ko: "차량, 선박 또는 유송잡물의 충돌"}
    repair: {light: patching, heavy: strengthening}
  fire damage:
    label: {en: fire damage, ko: 화재 손상}
    found_on: [concrete, steel]
    weight: 1.0
    measure: area
    typical: severe
    causes: {en: Fire on or under the bridge, ko: 교량 상·하부의 화재}
    repair: {light: investigate, heavy: strengthening}
  missing part:
    label: {en: missing part, ko: 탈락·망실}
    found_on: [bearing, expansion joint, drainage, railing, steel]
    weight: 0.9
    measure: count
    typical: moderate
    causes: {en: "Failed fixings, impact or theft", ko: "고정구 파손, 충격 또는 도난"}
    repair: {light: part replacement, heavy: replacement}
  debris:
    label: {en: debris, ko: 이물질 퇴적}
    found_on: [any]
    weight: 0.45
    measure: area
    typical: mild
    causes: {en: Lack of cleaning, ko: 청소 미흡}
    repair: {light: cleaning, heavy: cleaning}
  vegetation:
    label: {en: vegetation, ko: 식생}
    found_on: [concrete, drainage, expansion joint]
    weight: 0.35
    measure: area
    typical: very mild
    causes: {en: Soil and damp in gaps, ko: 틈새의 토사와 습기}
    repair: {light: cleaning, heavy: surface treatment}
  weathering:
    label: {en: weathering, ko: 열화}
    found_on: [concrete, bearing, railing]
    weight: 0.7
    measure: area
    typical: mild
    causes: {en: "Age, sunlight, frost or salt", ko: "공용연수 경과, 자외선, 동결융해 또는 염분"}
    repair: {light: surface treatment, heavy: patching}
    becomes: {steel: paint failure, pavement: ravelling, expansion joint: seal damage}
  fitting corrosion:
    label: {en: fitting corrosion, ko: 볼트·부속물 부식}
    found_on: [any]
    weight: 0.6
    measure: count
    typical: mild
    causes: {en: "Worn plating, standing water or salt", ko: "도금 손상, 체수 또는 염분"}
    repair: {light: touch-up painting, heavy: part replacement}
  fitting damage:
    label: {en: fitting damage, ko: 부속물 손상}
    found_on: [any]
    weight: 0.5
    measure: count
    typical: mild
    causes: {en: "Impact, age or failed fixings", ko: "충격, 노후 또는 고정구 파손"}
    repair: {light: part replacement, heavy: part replacement}
  failed repair:
    label: {en: failed repair, ko: 보수부 재손상}
    found_on: [any]
    weight: 0.85
    measure: area
    typical: moderate
    causes: {en: "Poor bond, or the first cause is still at work", ko: 부착 불량 또는 원인 미제거}
    repair: {light: patching, heavy: investigate}
  other:
    label: {en: other defect, ko: 기타 손상}
    found_on: [any]
    weight: 1.0
    measure: count
    typical: moderate
    causes: {en: See the note of the finding, ko: 비고 참조}
    repair: {light: monitor, heavy: investigate}
