# A bridge to start from. Put in your own values, then run:  bridge-expert diagnose . -o report.pdf
format_version: 1
name: My Bridge
synthetic: true        # delete this line once the data are real
# or rc_girder, psc_girder, psc_box, steel_box_girder, truss, arch, culvert...; docs/structure.md lists all
type: rc_slab
built: 1995
spans_m: [15, 15]      # spans S1, S2 between the supports A1, P1, A2
width_m: 10
design_load: DB-24
inspected: 2026-04-15
sheet: inspection.csv  # 'bridge-expert template .' writes an xlsx form with drop-downs
# river: true          # it crosses water, so its foundations must be inspected for scour
# absent: [drainage]   # members that this bridge does not have
# daily_traffic: 5000
# detour_km: 6
# organisation:
# inspector:
# engineer:
