# 시작용 교량 파일입니다. 값을 고친 뒤 실행하세요:  bridge-expert diagnose . -o report.pdf --lang ko
format_version: 1
name: 우리교
synthetic: true        # 실제 자료를 넣은 뒤에는 이 줄을 지웁니다
# 또는 rc_girder, psc_girder, psc_box, steel_box_girder, truss, arch, culvert 등. 전체 목록: docs/structure.md
type: rc_slab
built: 1995
spans_m: [15, 15]      # 지점 A1, P1, A2 사이의 경간 S1, S2
width_m: 10
design_load: DB-24
inspected: 2026-04-15
sheet: inspection.csv  # 'bridge-expert template . --lang ko'는 목록 선택형 xlsx 양식을 만듭니다
# river: true          # 하천을 건너는 교량. 기초의 세굴을 점검해야 합니다
# absent: [drainage]   # 이 교량에 없는 부재
# daily_traffic: 5000
# detour_km: 6
# organisation:
# inspector:
# engineer:
