# Invented columns on which a search can go astray. Each has the load and the angle of one curve,
# the loads of a diagram at that angle, and any load whose utilisation is to be checked.
cases:
  - name: a lateral fold
    column:
      shape: {diameter: 523.494861 mm}
      concrete: {fc: 58.4122266}
      cover: 30.0234553 mm
      bars: {diameter: 9.64859594, count: 19, first_at: 54.6439118}
      steel: {fy: 483.868532}
      ties: {diameter: 13.1682426, spacing: 380.045979 mm, fy: 584.990715}
      model: mander
    analyses:
      moment_curvature: {axial_loads: [6771.80435 kN], angles: [-131.727814]}
      interaction: {axial_loads: [366.321, 4329.839, 2408.362, 7934.499, 1443.243, 12778.53, 211.8549, 4684.622, 12550.74, 12460.07]}
  - name: a hidden maximum
    column:
      shape: {diameter: 862.265685 mm}
      concrete: {fc: 86.7178355}
      cover: 43.3590443 mm
      bars: {diameter: 28.1001948, count: 8, first_at: 72.6633906}
      steel: {fy: 858.868799}
      wrap: {stiffness: 51.0031193 kN/mm, rupture_strain: 0.0195939875}
      longitudinal_frp: {thickness: 0.336961903 mm, modulus: 200 GPa, rupture_strain: 0.016}
      model: mander
    analyses:
      moment_curvature: {axial_loads: [30667.819 kN], angles: [180]}
      interaction: {axial_loads: [-2566.388, 42499.51, -3256.97, 22817.74, 5088.915, 24030.46, 45847.76, 9688.284, 7866.854, 36925.64]}
  - name: a concavity in tension
    column:
      shape: {diameter: 742.65821 mm}
      concrete: {fc: 65.2702298}
      cover: 29.7653295 mm
      bars: {diameter: 33.7982722, count: 16, area_loss: 0.348262837}
      steel: {fy: 460.656038}
      ties: {diameter: 10.2349214, spacing: 51.1419622 mm, fy: 612.584145, spiral: true}
      model: scott
    analyses:
      moment_curvature: {axial_loads: [21697.0669 kN], angles: [326.493811]}
      interaction: {axial_loads: [25179.12, 11009.21, 24074.84, 25393.25, 6747.299, 3035.04, 21614.06, 33102.02, 15985.75, 29280.81]}
  - name: a narrow start
    column:
      shape: {diameter: 173.84215 mm}
      concrete: {fc: 73.9775771}
      cover: 25.5678952 mm
      bars: {diameter: 15.7289896, count: 6}
      steel: {fy: 491.719545, fu: 641.480261, ultimate_strain: 0.135214105}
      wrap: {stiffness: 419.397212 kN/mm, rupture_strain: 0.00560083137}
      model: stress_block
    analyses:
      moment_curvature: {axial_loads: [-609.308842 kN], angles: [130.713913]}
      interaction: {axial_loads: [516.5752, 985.929, 247.842, -380.6401, 1626.535, 1099.654, -9.928933, -253.5685, 730.3367, 1480.565]}
  - name: a limit passed twice
    column:
      shape: {width: 171.457526 mm, depth: 609.984438 mm, corner_radius: 0 mm}
      concrete: {fc: 81.5106831}
      cover: 36.3567318 mm
      bars: {at: [{x: -44.471399, y: 17.2007202, diameter: 12.058682}, {x: -33.5086091, y: 125.233538, diameter: 14.1571387}, {x: -38.9409147, y: 60.1441218, diameter: 17.8015276}, {x: 8.51640254, y: -24.3764975, diameter: 12.0013043}, {x: -29.4215937, y: -64.7262524, diameter: 21.6245408}]}
      steel: {fy: 305.847377, fu: 445.503995, ultimate_strain: 0.077750385, law: king}
      wrap: {stiffness: 169.651444 kN/mm, rupture_strain: 0.00583321962, strip_width: 120.409038 mm, strip_gap: 142.344641 mm}
      model: stress_block
    analyses:
      moment_curvature: {axial_loads: [-408.381389 kN], angles: [139.305335]}
      interaction: {axial_loads: [4397.535, 1235.76, 6575.043, 1748.331, 10.88382, 7020.846, 6537.696, 6868.762, 5741.008, 5503.825]}
  - name: a hard curve 1
    column:
      shape: {outline: [[0, 0], [215.513507, 0], [215.513507, 955.557547], [0, 955.557547]], holes: [[[53.8783767, 238.889387], [103.068247, 238.889387], [103.068247, 289.514417], [53.8783767, 289.514417]]]}
      concrete: {fc: 82.9976468}
      cover: 36.0581353 mm
      bars: {at: [{x: 74.7180037, y: 577.836607, diameter: 22.2386176}, {x: 193.695479, y: 443.811948, diameter: 24.448682}, {x: 159.988864, y: 386.023392, diameter: 19.1088794}]}
      steel: {fy: 631.526829, fu: 879.572142, ultimate_strain: 0.0268752298}
      model: stress_block
    analyses:
      moment_curvature: {axial_loads: [-645.111312 kN], angles: [350.471046]}
      interaction: {axial_loads: [12128.64, 12921.95, 9274.575, 12781.23, 1244.22, 10321.52, 13692.36, 13502.18, 6053.911, -818.3073]}
  - name: a hard curve 2
    column:
      shape: {width: 384.512589 mm, depth: 207.310538 mm, corner_radius: 0.159520216 mm}
      concrete: {fc: 62.8271695}
      cover: 16.9850818 mm
      bars: {at: [{x: 8.04413197, y: -18.0253326, diameter: 15.6924789}]}
      steel: {fy: 634.54986, fu: 1051.89515, ultimate_strain: 0.0703517856, law: king}
      ties: {diameter: 11.720229, spacing: 207.685028 mm, fy: 571.365934, legs_y: 3, spiral: true, held_bars: all}
      wrap: {stiffness: 289.873985 kN/mm, rupture_strain: 0.0212571393}
      model: {name: harajli, distribution: average}
    analyses:
      moment_curvature: {axial_loads: [-143.228256 kN], angles: [270]}
      interaction: {axial_loads: [5288.649, 6216.916, 2067.224, 6157.656, 6117.006, 3614.098, 145.2369, 1067.502, -83.12197, 2956.973]}
  - name: a narrow maximum 1
    column:
      shape: {width: 813.896108 mm, depth: 365.537816 mm, corner_radius: 0 mm}
      concrete: {fc: 39.9271244}
      cover: 41.86657 mm
      bars: {diameter: 29.6818344, along_width: 5, along_depth: 5}
      steel: {fy: 731.737265, fu: 1229.87438, ultimate_strain: 0.0303449861, law: king}
      ties: {diameter: 8.48182959, spacing: 228.590105 mm, fy: 441.94815, legs_x: 4, legs_y: 3, spiral: true, held_bars: all}
      model: harajli
    analyses:
      moment_curvature: {axial_loads: [13713.4433 kN], angles: [-96.2963536]}
      interaction: {axial_loads: [936.5262, 2384.498, 3126.236, -1537.959, -10818.98, 896.8008, 13455.28, 1994.782, -11686.82, -5830.115]}
  - name: a narrow maximum 2
    column:
      shape: {width: 274.036683 mm, depth: 914.564748 mm, corner_radius: 45.9912689 mm}
      concrete: {fc: 60.6187067}
      cover: 30.8309722 mm
      bars: {diameter: 34.6699861, along_width: 3, along_depth: 6, area_loss: 0.21031344}
      steel: {fy: 298.70836, fu: 343.574912, ultimate_strain: 0.135781297}
      ties: {diameter: 6.10979735, spacing: 68.4470062 mm, fy: 341.697689, legs_x: 3, legs_y: 3}
      model: harajli
    analyses:
      moment_curvature: {axial_loads: [6162.01097 kN], angles: [8.61036095]}
      interaction: {axial_loads: [17376.48, 9279.492, 3236.994, 3202.102, 13861.71, 2464.012, -3424.15, 2279.921, 15023.09, 12618.09]}
  - name: a narrow maximum 3
    column:
      shape: {width: 304.737742 mm, depth: 519.360488 mm, corner_radius: 0 mm}
      concrete: {fc: 49.4734148}
      cover: 14.6921142 mm
      bars: {diameter: 29.5121458, along_width: 3, along_depth: 3}
      steel: {fy: 610.171185}
      ties: {diameter: 12.9896686, spacing: 313.705769 mm, fy: 335.420593, legs_y: 3}
      model: scott
    analyses:
      moment_curvature: {axial_loads: [8207.5302 kN], angles: [90]}
      interaction: {axial_loads: [7204.059, 3895.9, 1109.866, 6183.013, 5915.23, 7979.347, 4788.865, 4754.959, 3411.152, 6608.884]}
  - name: a narrow maximum 4
    column:
      shape: {width: 493.263277 mm, depth: 1111.35947 mm, corner_radius: 0 mm}
      concrete: {fc: 33.4224543}
      cover: 47.0231906 mm
      bars: {diameter: 29.7904058, corner_diameter: 38.7275275, along_width: 2, along_depth: 4}
      steel: {fy: 317.887131}
      longitudinal_frp: {thickness: 1.68958895 mm, modulus: 200 GPa, faces: [+y, -y], rupture_strain: 0.016}
      model: {name: harajli, distribution: average}
    analyses:
      moment_curvature: {axial_loads: [0 kN], angles: [139.968204]}
      interaction: {axial_loads: [13416.13, 2543.228, -2339.389, 4800.268, 965.0448, 17090.58, 17691.8, 6797.631, 13950, 6326.377]}
  - name: a narrow maximum 5
    column:
      shape: {width: 644.380796 mm, depth: 379.008291 mm, corner_radius: 0 mm}
      concrete: {fc: 62.2089849}
      cover: 22.4969473 mm
      bars: {diameter: 21.4500367, along_width: 4, along_depth: 4}
      steel: {fy: 746.535049}
      ties: {diameter: 11.258305, spacing: 44.9196304 mm, fy: 602.887289}
      model: mander
    analyses:
      moment_curvature: {axial_loads: [16335.9848 kN], angles: [270.482271]}
      interaction: {axial_loads: [8020.619, -2832.8, -2307.286, 10950.21, -1999.26, 14891.95, 10293.65, 4333.082, 14327.75, -3105.689]}
  - name: a narrow maximum 6
    column:
      shape: {width: 336.476077 mm, depth: 279.870187 mm, corner_radius: 37.399512 mm}
      concrete: {fc: 76.6027874}
      cover: 36.6697221 mm
      bars: {diameter: 30.1312259, corner_diameter: 39.1705937, along_width: 5, along_depth: 2}
      steel: {fy: 399.063806}
      wrap: {stiffness: 197.741993 kN/mm, rupture_strain: 0.00628330376}
      preload: {P: 710.177477, Mx: -0, My: -0}
      model: stress_block
    analyses:
      moment_curvature: {axial_loads: [-853.24535 kN], angles: [90]}
      interaction: {axial_loads: [1192.477, 4820.602, -1545.349, 1482.616, 3882.604, -3507.238, 8417.902, 2870.152, 69.35928, 5576.31]}
  - name: a narrow maximum 7
    column:
      shape: {diameter: 796.284448 mm}
      concrete: {fc: 20.0378723}
      cover: 13.9019964 mm
      bars: {diameter: 26.3942227, count: 10, first_at: 34.9497942}
      steel: {fy: 741.284007}
      ties: {diameter: 10.8280297, spacing: 362.953154 mm, fy: 264.965237, spiral: true, held_bars: all}
      longitudinal_frp: {thickness: 1.09673183 mm, modulus: 200 GPa, rupture_strain: 0.016}
      model: {name: points, all: [[0.00109645812, 12.0227234], [0.0027411453, 26.051636], [0.0059859353, 0]], wrap: [[0.000864323802, 12.0227234], [0.0021608095, 22.9945049], [0.0105057375, 0]], ties: [[0.000822011645, 12.0227234], [0.00205502911, 25.3499588], [0.0137596293, 20.4235361]], both: [[0.000708199923, 12.0227234], [0.00177049981, 27.6231123], [0.00636694061, 0]]}
    analyses:
      moment_curvature: {axial_loads: [8010.2937 kN], angles: [90]}
      interaction: {axial_loads: [-1789.057, -4528.676, -131.3186, 7882.453, 12321.59, 3533.243, -3531.667, 658.6718, -806.8949, 11314.61]}
  - name: a break where a maximum is sought 1
    column:
      shape: {width: 641.643662 mm, depth: 238.602799 mm, corner_radius: 104.768878 mm}
      concrete: {fc: 46.9129036}
      cover: 39.8684413 mm
      bars: {diameter: 18.2973767, along_width: 5, along_depth: 4}
      steel: {fy: 616.776643}
      ties: {diameter: 13.3123487, spacing: 382.087159 mm, fy: 320.34671, legs_x: 3}
      wrap: {stiffness: 189.201819 kN/mm, rupture_strain: 0.0101245805}
      longitudinal_frp: {thickness: 1.07679597 mm, modulus: 200 GPa, rupture_strain: 0.016}
      model: lam_teng
    analyses:
      moment_curvature: {axial_loads: [-2542.23436 kN], angles: [90]}
      interaction: {axial_loads: [-1723.91, -909.027, 1802.139, -1908.917, 5696.922, -2783.521, -821.3873, -399.9916, -1185.268, 2380.114]}
  - name: a break where a maximum is sought 2
    column:
      shape: {diameter: 891.636431 mm}
      concrete: {fc: 47.3958085}
      cover: 23.0554582 mm
      bars: {diameter: 21.7807883, count: 10, first_at: 70.2878893}
      steel: {fy: 820.496516, ultimate_strain: 0.024486238}
      ties: {diameter: 9.22577049, spacing: 302.469862 mm, fy: 596.753315, held_bars: all}
      longitudinal_frp: {thickness: 1.76494818 mm, modulus: 200 GPa, rupture_strain: 0.016}
      model: harajli
    analyses:
      moment_curvature: {axial_loads: [-3047.48074 kN], angles: [37.4714864]}
      interaction: {axial_loads: [1528.292, -3948.689, 5109.509, 25250.49, 24021.07, 27533.67, 3780.062, 27396.25, 1274.444, 23178.99]}
  - name: a step past peak and fold
    column:
      shape: {diameter: 346.400775 mm}
      concrete: {fc: 48.0962319}
      cover: 20.0492573 mm
      bars: {diameter: 13.110896, count: 16, first_at: 65.5044127}
      steel: {fy: 700.013907, fu: 1025.88965, ultimate_strain: 0.0740011567}
      ties: {diameter: 6.78066492, spacing: 285.736502 mm, fy: 454.051594, held_bars: all}
      model: {name: points, all: [[0.000790360616, 28.8577391], [0.00197590154, 48.2953152], [0.0161512178, 0]], wrap: [[0.00144136043, 28.8577391], [0.00360340106, 54.3750531], [0.00885297378, 33.4484394]], ties: [[0.000692451489, 28.8577391], [0.00173112872, 52.032434], [0.019576495, 38.9073728]], both: [[0.00154637466, 28.8577391], [0.00386593665, 61.6108515], [0.010415541, 30.4905817]]}
    analyses:
      moment_curvature: {axial_loads: [6022.86199 kN], angles: [180]}
      interaction: {axial_loads: [5972.687, 103.0552, 2248.715, 2613.099, -1265.646, -989.8408, 3241.167, 2308.084, 4158.419, 5764.877]}
  - name: a limit under a great pull
    column:
      shape: {width: 852.126995 mm, depth: 1111.30144 mm, corner_radius: 0 mm}
      concrete: {fc: 87.6021882}
      cover: 39.6771917 mm
      bars: {at: [{x: 197.942246, y: -199.376844, diameter: 10.9260755}]}
      steel: {fy: 776.384745, fu: 1080.41856, ultimate_strain: 0.0781251296}
      model: montaser
    analyses:
      moment_curvature: {axial_loads: [25528.5621 kN], angles: [180]}
      interaction: {axial_loads: [32464.53, 69785.74, 10662.24, 37343.89, 54642.2, 9672.867, 5378.074, 58636.54, 30346.71, 6451.596]}
  - name: a shallow fall
    column:
      shape: {diameter: 223.755484 mm}
      concrete: {fc: 41.2441866}
      cover: 43.2822073 mm
      bars: {diameter: 35.5669419, count: 6}
      steel: {fy: 626.949016, fu: 984.157055, ultimate_strain: 0.0551338295}
      model: harajli
    analyses:
      moment_curvature: {axial_loads: [-5665.68685 kN], angles: [180]}
      interaction: {axial_loads: [-1341.931, -4103.825, 4044.534, -5458.004, -2293.256, -351.1477, 1319.007, 2251.944, -3917.166, -4413.22]}
  - name: a sideways jump 1
    column:
      shape: {diameter: 490.805462 mm}
      concrete: {fc: 67.8921771}
      cover: 45.5152088 mm
      bars: {diameter: 35.4878006, count: 14}
      steel: {fy: 838.76573}
      ties: {diameter: 7.39588139, spacing: 348.746506 mm, fy: 660.872812, spiral: true}
      model: {name: harajli, distribution: average}
    analyses:
      moment_curvature: {axial_loads: [9057.59282 kN], angles: [31.9118627]}
      interaction: {axial_loads: [19298.25, 6927.974, 18434.78, -1908.068, 7335.882, -6869.283, 16386.24, 5446.912, -8310.627, -9444.374]}
  - name: a sideways jump 2
    column:
      shape: {width: 295.691172 mm, depth: 374.122718 mm, corner_radius: 19.4392909 mm}
      concrete: {fc: 13.0198131}
      cover: 22.3656716 mm
      bars: {at: [{x: 60.0213, y: -113.877593, diameter: 29.0999359}]}
      steel: {fy: 573.487776, fu: 799.826659, ultimate_strain: 0.116733951}
      ties: {diameter: 11.3519693, spacing: 47.7831986 mm, fy: 653.030993, legs_x: 4, legs_y: 3, held_bars: all}
      model: montaser
    analyses:
      moment_curvature: {axial_loads: [2595.17833 kN], angles: [270]}
      interaction: {axial_loads: [2480.376, 1088.002, 1711.266, 120.713, 1893.139, 694.6232, 748.7823, -342.1286, 2082.995, 2420.789]}
  - name: a limit that turns with the neutral axis 1
    column:
      shape: {width: 502.296674 mm, depth: 1001.98987 mm, corner_radius: 30.7604747 mm}
      concrete: {fc: 55.0041581}
      cover: 27.5118033 mm
      bars: {at: [{x: 85.6227842, y: 268.17118, diameter: 18.9078018, area_loss: 0.277979913}, {x: 66.4297972, y: 297.492729, diameter: 16.5343931, area_loss: 0.277979913}, {x: -134.516568, y: -123.793095, diameter: 19.5787582, area_loss: 0.277979913}, {x: -98.7240495, y: 262.942504, diameter: 17.1141272, area_loss: 0.277979913}]}
      steel: {fy: 535.020006, fu: 642.752391, ultimate_strain: 0.121013334}
      ties: {diameter: 7.56147135, spacing: 102.058356 mm, fy: 376.783427, legs_x: 3, legs_y: 3}
      model: {name: points, all: [[0.00130491842, 33.0024949], [0.00326229605, 63.0311327], [0.0188531269, 84.0868992]], wrap: [[0.000882822829, 33.0024949], [0.00220705707, 70.9453918], [0.010035896, 68.5475649]], ties: [[0.00105069009, 33.0024949], [0.00262672523, 66.3073813], [0.0120826586, 58.2633398]], both: [[0.00106895514, 33.0024949], [0.00267238786, 73.7458232], [0.0131679491, 82.3996734]]}
    analyses:
      moment_curvature: {axial_loads: [10535.9284 kN], angles: [62.5952545]}
      interaction: {axial_loads: [8342.186, 13413.54, 17764.33, 10302.04, 21204.03, 36091.09, 13548.22, 30355.37, 9407.753, 3067.669]}
  - name: a limit that turns with the neutral axis 2
    column:
      shape: {width: 312.484252 mm, depth: 640.271157 mm, corner_radius: 33.6038782 mm}
      concrete: {fc: 65.0352784}
      cover: 14.9391719 mm
      bars: {at: [{x: -102.388284, y: 260.539827, diameter: 31.1711128}, {x: 126.443697, y: 50.3251221, diameter: 12.184574}, {x: -129.01296, y: 148.223446, diameter: 10.8590858}]}
      steel: {fy: 687.642072, fu: 898.419117, ultimate_strain: 0.0478284011}
      wrap: {stiffness: 199.597683 kN/mm, rupture_strain: 0.00893261297}
      model: {name: points, all: [[0.00131369714, 39.0211671], [0.00328424286, 65.0855083], [0.00712137778, 101.979523]], wrap: [[0.000851196889, 39.0211671], [0.00212799222, 72.1515117], [0.00847054908, 44.5628379]], ties: [[0.000986205318, 39.0211671], [0.00246551329, 73.9023676], [0.0151102868, 100.524154]], both: [[0.000658830507, 39.0211671], [0.00164707627, 87.4499067], [0.0155895622, 0]]}
    analyses:
      moment_curvature: {axial_loads: [5509.80868 kN], angles: [145.755738]}
      interaction: {axial_loads: [10703.08, 15280.33, 9615.7, 1558.343, 11100.16, 10896.26, 10842.87, 4491.68, 15358.01, 1572.675]}
  - name: a gap between two curves 1
    column:
      shape: {width: 219.62916 mm, depth: 304.09087 mm, corner_radius: 0 mm}
      concrete: {fc: 61.1662038}
      cover: 18.6176972 mm
      bars: {diameter: 22.767817, along_width: 5, along_depth: 4}
      steel: {fy: 677.504556, fu: 1055.017, ultimate_strain: 0.0407419128, law: king}
      ties: {diameter: 9.67917341, spacing: 48.0823856 mm, fy: 475.029945, legs_x: 3, legs_y: 3, held_bars: all}
      model: {name: harajli, distribution: average}
    analyses:
      moment_curvature: {axial_loads: [1182.23805 kN], angles: [91.6164141]}
      interaction: {axial_loads: [-2665.638, -5454.851, 3504.197, 875.5344, 3026.746, 5304.505, -2995.149, 7732.622, -4949.192, -4330.816]}
  - name: a gap between two curves 2
    column:
      shape: {width: 820.16903 mm, depth: 929.583849 mm, corner_radius: 13.0261834 mm}
      concrete: {fc: 86.2296269}
      cover: 29.4693953 mm
      bars: {diameter: 24.0861462, along_width: 4, along_depth: 3}
      steel: {fy: 487.355131}
      wrap: {stiffness: 13.510828 kN/mm, rupture_strain: 0.0170809674}
      model: {name: points, all: [[0.000958625601, 51.7377761], [0.002396564, 112.256244], [0.00869420941, 49.4247058]], wrap: [[0.00143968892, 51.7377761], [0.00359922229, 99.3548145], [0.00844360123, 115.416103]], ties: [[0.00130839598, 51.7377761], [0.00327098995, 95.960826], [0.0182580531, 0.459926293]], both: [[0.00111905305, 51.7377761], [0.00279763261, 104.571575], [0.0142909183, 124.610839]]}
    analyses:
      moment_curvature: {axial_loads: [787.661023 kN], angles: [270]}
      interaction: {axial_loads: [33965.12, 65353.54, 49955.95, 76297.75, 45891.31, 46378.54, 3051.038, 62910.59, 4667.121, 22496.24]}
  - name: a concavity near squashing 1
    column:
      shape: {width: 618.195037 mm, depth: 257.729071 mm, corner_radius: 11.0194787 mm}
      concrete: {fc: 12.2744626}
      cover: 30.2046859 mm
      bars: {at: [{x: 209.241301, y: 67.439435, diameter: 26.0352654}, {x: -163.065237, y: 49.0640896, diameter: 28.8415406}, {x: -98.412287, y: 56.1460102, diameter: 10.0482848}]}
      steel: {fy: 886.011638}
      wrap: {stiffness: 192.062307 kN/mm, rupture_strain: 0.0135010543}
      model: mander
    analyses:
      moment_curvature: {axial_loads: [3454.67242 kN], angles: [-14.5518538]}
      interaction: {axial_loads: [-576.1933, 1280.155, -527.5637, -920.1298, 1605.444, -1041.933, -556.8582, 2212.082, 2597.355, 725.9646]}
  - name: a concavity near squashing 2
    column:
      shape: {diameter: 298.843882 mm}
      concrete: {fc: 19.0236811}
      cover: 13.6560027 mm
      bars: {diameter: 30.421729, count: 15}
      steel: {fy: 269.946002, fu: 434.330097, ultimate_strain: 0.0308404523, law: king}
      wrap: {stiffness: 19.1011966 kN/mm, rupture_strain: 0.0212101746}
      model: teng_2009
    analyses:
      moment_curvature: {axial_loads: [4141.74274 kN], angles: [0]}
      interaction: {axial_loads: [-2966.636, -3032.031, 3992.461, -4242.551, 1413.603, 825.6056, -804.5982, -201.6187, -3787.487, 201.3971]}
  - name: a sheet near squashing
    column:
      shape: {width: 859.323685 mm, depth: 671.003502 mm, corner_radius: 104.794037 mm}
      concrete: {fc: 80.3614305}
      cover: 34.4926338 mm
      bars: {diameter: 28.4560055, along_width: 6, along_depth: 6}
      steel: {fy: 858.337588, fu: 1329.74182, ultimate_strain: 0.0976233343}
      wrap: {stiffness: 137.38963 kN/mm, rupture_strain: 0.0273134712}
      longitudinal_frp: {thickness: 1.17125123 mm, modulus: 200 GPa, rupture_strain: 0.016}
      model: lam_teng
    analyses:
      moment_curvature: {axial_loads: [19144.3234 kN], angles: [0]}
      interaction: {axial_loads: [29154.01, -9770.088, 26067.04, 6292.036, 4661.729, 48312.72, 2192.442, -3896.776, 3792.364, 38246.7]}
  - name: a narrow maximum 8
    column:
      shape: {width: 596.305115 mm, depth: 718.648093 mm, corner_radius: 0 mm}
      concrete: {fc: 29.1998869}
      cover: 37.9552725 mm
      bars: {diameter: 25.7338229, along_width: 6, along_depth: 6, area_loss: 0.166802907}
      steel: {fy: 772.502031}
      ties: {diameter: 5.97725299, spacing: 207.829494 mm, fy: 566.045678, legs_x: 4, legs_y: 3}
      preload: {P: 1932.2791, Mx: 46.9447577, My: 68.6917406}
      model: {name: harajli, distribution: average}
    analyses:
      moment_curvature: {axial_loads: [15560.1674 kN], angles: [0]}
      interaction: {axial_loads: [-6695.39, -5727.757, -4760.124, -3792.491, -2824.858, -1857.225, -889.5923, 0, 78.04064, 1045.674, 2013.306, 2980.939, 3948.572, 4916.205, 5883.838, 6851.471, 7819.104, 8786.737, 9754.37, 10722, 11689.64, 12657.27, 13624.9, 14592.53, 15560.17, 16527.8, 17495.43]}
  - name: a narrow maximum 9
    column:
      shape: {diameter: 200.596763 mm}
      concrete: {fc: 67.8616826}
      cover: 35.0914868 mm
      bars: {diameter: 32.6046057, count: 5}
      steel: {fy: 410.382222, fu: 514.854795, ultimate_strain: 0.087744233}
      ties: {diameter: 12.7774702, spacing: 345.764887 mm, fy: 358.08896}
      preload: {P: 1025.71607, Mx: 0, My: -0}
      model: scott
    analyses:
      moment_curvature: {axial_loads: [135.699589 kN], angles: [0]}
      interaction: {axial_loads: [-2149.327, -1920.825, -1692.322, -1463.819, -1235.317, -1006.814, -778.3112, -549.8085, -321.3058, -92.8031, 0, 135.6996, 364.2023, 592.705, 821.2077, 1049.71, 1278.213, 1506.716, 1735.218, 1963.721, 2192.224, 2420.726, 2649.229, 2877.732, 3106.235, 3334.737, 3563.24]}
  - name: a narrow maximum 10
    column:
      shape: {width: 719.096404 mm, depth: 277.696553 mm, corner_radius: 5.54913632 mm}
      concrete: {fc: 37.9929293}
      cover: 39.5368854 mm
      bars: {diameter: 21.4017759, along_width: 6, along_depth: 4}
      steel: {fy: 745.192145}
      ties: {diameter: 12.3212818, spacing: 347.530618 mm, fy: 534.824032, legs_x: 3, legs_y: 3}
      model: scott
    analyses:
      moment_curvature: {axial_loads: [6300.31521 kN], angles: [270]}
      interaction: {axial_loads: [-4289.214, -3532.819, -2776.424, -2020.029, -1263.635, -507.2395, 0, 249.1554, 1005.55, 1761.945, 2518.34, 3274.735, 4031.13, 4787.525, 5543.92, 6300.315, 7056.71, 7813.105, 8569.5, 9325.895, 10082.29]}
  - name: a narrow maximum 11
    column:
      shape: {width: 345.196 mm, depth: 571.776613 mm, corner_radius: 5.27399258 mm}
      concrete: {fc: 14.5763483}
      cover: 18.4676871 mm
      bars: {diameter: 19.2645542, corner_diameter: 25.0439205, along_width: 3, along_depth: 3}
      steel: {fy: 465.722492}
      ties: {diameter: 9.33544977, spacing: 228.694692 mm, fy: 696.898895, legs_x: 3, legs_y: 3, held_bars: all, confining: false}
      wrap: {stiffness: 31.3664428 kN/mm, rupture_strain: 0.00866162219, strip_width: 97.711099 mm, strip_gap: 219.922851 mm}
      preload: {P: 242.735241, Mx: -9.30762776, My: 10.8462767}
      model: montaser
    analyses:
      moment_curvature: {axial_loads: [1041.03775 kN], angles: [270]}
      interaction: {axial_loads: [-1460.654, -1210.485, -960.3155, -710.1463, -459.9772, -209.808, 0, 40.36113, 290.5303, 540.6994, 790.8686, 1041.038, 1291.207, 1541.376, 1791.545, 2041.714, 2291.884, 2542.053, 2792.222, 3042.391, 3292.56, 3542.729, 3792.898, 4043.068, 4293.237]}
  - name: a narrow maximum 12
    column:
      shape: {width: 271.612829 mm, depth: 1145.33543 mm, corner_radius: 65.7229041 mm}
      concrete: {fc: 32.9886371}
      cover: 47.8151724 mm
      bars: {diameter: 32.9653196, along_width: 4, along_depth: 6}
      steel: {fy: 707.100661}
      ties: {diameter: 13.7756703, spacing: 301.181637 mm, fy: 597.816768, legs_x: 3, legs_y: 3, held_bars: all}
      wrap: {stiffness: 209.57511 kN/mm, rupture_strain: 0.0225795851}
      model: montaser
    analyses:
      moment_curvature: {axial_loads: [21.7594104 kN], angles: [90]}
      interaction: {axial_loads: [-9656.187, -8580.86, -7505.533, -6430.205, -5354.878, -4279.55, -3204.223, -2128.895, -1053.568, 0, 21.75941, 1097.087, 2172.414, 3247.742, 4323.069, 5398.397, 6473.724, 7549.051, 8624.379, 9699.706, 10775.03, 11850.36, 12925.69, 14001.02, 15076.34, 16151.67]}
  - name: a shallow fall to the start
    column:
      shape: {width: 667.810182 mm, depth: 203.673638 mm, corner_radius: 0 mm}
      concrete: {fc: 68.7492039}
      cover: 15.6885123 mm
      bars: {diameter: 18.8217919, along_width: 5, along_depth: 3}
      steel: {fy: 861.344674, fu: 1063.4825, ultimate_strain: 0.0604672841, law: king}
      ties: {diameter: 8.05022279, spacing: 331.724647 mm, fy: 292.951971, spiral: true, held_bars: all}
      preload: {P: 127.964436, Mx: -0, My: -0}
      model: harajli
    analyses:
      moment_curvature: {axial_loads: [9495.49877 kN], angles: [25.431702]}
      interaction: {axial_loads: [-3550.777, -2983.548, -2416.318, -1849.089, -1281.86, -714.6302, -147.4008, 0, 419.8286, 987.058, 1554.287, 2121.517, 2688.746, 3255.976, 3823.205, 4390.434, 4957.664, 5524.893, 6092.122, 6659.352, 7226.581, 7793.811, 8361.04, 8928.269, 9495.499, 10062.73, 10629.96]}
  - name: a rough first step far below the start
    column:
      shape: {width: 748.53678 mm, depth: 186.88479 mm, corner_radius: 0.21075 mm}
      concrete: {fc: 27.4792}
      cover: 23.6375 mm
      bars: {at: [{x: -248.85645, y: 58.60201, diameter: 21.72503}, {x: -179.23718, y: 59.98368, diameter: 14.53397}, {x: 189.61611, y: -29.11246, diameter: 15.00218}]}
      steel: {fy: 570.14652, fu: 780.95402, ultimate_strain: 0.04529, law: king}
      ties: {diameter: 11.60567, spacing: 200.15767 mm, fy: 696.97375, legs_x: 3}
      wrap: {stiffness: 40.601756 kN/mm, rupture_strain: 0.00475}
      model: {name: combined, distribution: average}
    analyses:
      moment_curvature: {axial_loads: [-141.54095 kN], angles: [270]}
      interaction: {axial_loads: [-141.54095, 0, 1000, 2000]}
  - name: a fall as a sheet comes into play
    column:
      shape: {width: 647.75933 mm, depth: 405.99522 mm, corner_radius: 3.37864 mm}
      concrete: {fc: 42.4}
      cover: 47.48003 mm
      bars: {at: [{x: -3.82778, y: 128.45799, diameter: 19.54421}]}
      steel: {fy: 356.7893}
      ties: {diameter: 11.97194, spacing: 54.56304 mm, fy: 298.03338, legs_x: 4, held_bars: all}
      longitudinal_frp: {axial_stiffness: 134.5 MN, faces: [+x, +y]}
      preload: {P: 284.15308}
      model: scott
    analyses:
      moment_curvature: {axial_loads: [900 kN], angles: [188.715]}
      interaction: {axial_loads: [300, 900, 3000, 6000]}
  - name: bars that harden as the concrete softens
    column:
      shape: {width: 364.877 mm, depth: 332.664 mm, corner_radius: 0 mm}
      concrete: {fc: 22.3635}
      cover: 48.873 mm
      bars: {diameter: 33.6335, along_width: 4, along_depth: 5}
      steel: {fy: 498.359, fu: 832.256, ultimate_strain: 0.13045}
      ties: {diameter: 13.9386, spacing: 179.232 mm, fy: 331.63, legs_x: 3, spiral: true}
      wrap: {layers: 5, thickness: 0.227496 mm, modulus: 230 GPa, rupture_strain: 0.0254174}
      model: priestley
    analyses:
      moment_curvature: {axial_loads: [10317.2 kN], angles: [-78.838]}
      interaction: {axial_loads: [10000, 10150, 10200, 10317.2, 10400, 10600]}
  - name: a rough step that ends at a drop
    column:
      shape: {diameter: 886.8847 mm}
      concrete: {fc: 27.686225}
      cover: 29.2608 mm
      bars: {diameter: 18.13928, count: 14, first_at: 0, area_loss: 0.0295036}
      steel: {fy: 877.484, fu: 1126.667, ultimate_strain: 0.0175923, law: king}
      ties: {diameter: 7.78439, spacing: 206.398 mm, fy: 600.694}
      wrap: {stiffness: 31.55455 kN/mm, rupture_strain: 0.008463}
      longitudinal_frp: {thickness: 1.843832 mm, modulus: 200 GPa, rupture_strain: 0.016}
      model: teng_2009
    analyses:
      moment_curvature: {axial_loads: [19640 kN], angles: [0]}
      interaction: {axial_loads: [19600, 19620, 19640, 19660, 19680]}
  - name: a snap as the concrete cracks under a pull
    column:
      shape: {width: 573.842067 mm, depth: 931.7463545 mm, corner_radius: 3.262819731 mm}
      concrete: {fc: 23.66476674, ft: 2.241238964}
      cover: 28.26889149 mm
      bars: {at: [{x: -6.155419301, y: 359.3240337, diameter: 19.41997275}, {x: -19.98326913, y: 182.9864523, diameter: 16.64041973}, {x: -218.4415876, y: -226.7076313, diameter: 31.40184136}, {x: 220.8517043, y: -228.4522064, diameter: 18.03478052}], area_loss: 0.4068976593}
      steel: {fy: 859.2319169}
      ties: {diameter: 12.12739508, spacing: 221.6543957 mm, fy: 423.5677178, legs_x: 3}
      longitudinal_frp: {thickness: 1.905114134 mm, modulus: 200 GPa, rupture_strain: 0.016}
      preload: {P: 764.0868385, Mx: 68.28417749, My: -82.83826544}
      model: harajli
    analyses:
      moment_curvature: {axial_loads: [-1477.32874 kN], angles: [0]}
      interaction: {axial_loads: [-1477.32874, -1462.555453, -1329.595866]}
      capacity: {loads: [{P: -1477.32874, Mx: 1195.156223, My: 0}]}
  - name: a higher peak past a fold near the squash load
    column:
      shape: {width: 425.2067234 mm, depth: 431.5870827 mm, corner_radius: 21.99643121 mm}
      concrete: {fc: 67.31157422}
      cover: 35.64478578 mm
      bars: {diameter: 26.43106532, corner_diameter: 34.36038492, along_width: 3, along_depth: 5}
      steel: {fy: 498.1648182, fu: 561.6082062, ultimate_strain: 0.03738987969}
      wrap: {stiffness: 283.4809174 kN/mm, rupture_strain: 0.005364843819}
      model: combined
    analyses:
      moment_curvature: {axial_loads: [14821.78446 kN], angles: [270]}
      interaction: {axial_loads: [14821.78446, 14673.56662, 13339.60602]}
      capacity: {loads: [{P: 14821.78446, Mx: 0, My: -6.501824}]}
  - name: turns that crowd together near the squash load
    column:
      shape: {width: 440.1379981 mm, depth: 514.6275518 mm, corner_radius: 178.6891815 mm}
      concrete: {fc: 76.32712556}
      cover: 39.16911462 mm
      bars: {diameter: 21.8719133, along_width: 4, along_depth: 4}
      steel: {fy: 633.7022448, fu: 969.9415077, ultimate_strain: 0.1196953292}
      ties: {diameter: 13.91249386, spacing: 294.2192856 mm, fy: 325.9612575, legs_x: 4, legs_y: 3}
      wrap: {stiffness: 391.9978268 kN/mm, rupture_strain: 0.004270464365}
      model: combined
    analyses:
      moment_curvature: {axial_loads: [18262.68235 kN], angles: [148.9043822]}
      interaction: {axial_loads: [18262.68235, 18080.05552, 16436.41411]}
  - name: a load that dips before its peak
    column:
      shape: {width: 170.8339987 mm, depth: 266.8556796 mm, corner_radius: 54.82196941 mm}
      concrete: {fc: 84.19590182}
      cover: 34.33268378 mm
      bars: {at: [{x: 48.95395438, y: -26.46477969, diameter: 31.69565487}, {x: -35.13952746, y: 31.45461141, diameter: 17.43437815}, {x: 64.71025978, y: 26.64999513, diameter: 16.65379605}, {x: 60.10805418, y: 67.5188688, diameter: 25.11743652}, {x: 21.18278903, y: -83.83597831, diameter: 13.84950431}, {x: -24.60107812, y: -90.60896564, diameter: 27.36594176}], area_loss: 0.04148388104}
      steel: {fy: 899.8568958}
      ties: {diameter: 13.54764873, spacing: 358.9918526 mm, fy: 424.9476321, legs_x: 4}
      model: scott
    analyses:
      moment_curvature: {axial_loads: [3082.796292 kN], angles: [90]}
      interaction: {axial_loads: [3082.796292, 3051.968329, 2774.516663]}
      capacity: {loads: [{P: 3082.796292, Mx: 0, My: 50.770337}]}
  - name: a concavity far past the yield of hardening bars
    column:
      shape: {width: 414.1534836 mm, depth: 349.4577203 mm, corner_radius: 0 mm}
      concrete: {fc: 48.29899798}
      cover: 18.32475646 mm
      bars: {diameter: 13.47884987, along_width: 6, along_depth: 6}
      steel: {fy: 565.4766252, fu: 878.3636765, ultimate_strain: 0.1234471009}
      model: stress_block
    analyses:
      moment_curvature: {axial_loads: [-2222.07105 kN], angles: [-164.1551629]}
      interaction: {axial_loads: [-2222.07105, -2199.850339, -1999.863945]}
      capacity: {loads: [{P: -2222.07105, Mx: -38.4798, My: -10.921217}]}
  - name: a pull that the bare column only just carries
    column:
      shape: {diameter: 606.6230027 mm}
      concrete: {fc: 25.29481816}
      cover: 25.33166599 mm
      bars: {diameter: 26.72960881, count: 17, first_at: 15.94662406}
      steel: {fy: 886.3940872}
      longitudinal_frp: {thickness: 1.697122968 mm, modulus: 200 GPa, rupture_strain: 0.016, tension_limit: debonding}
      preload: {P: 608.5683814, Mx: 67.63250094, My: -70.93394497}
      model: teng_2009
    analyses:
      moment_curvature: {axial_loads: [-5159.472213 kN], angles: [270]}
      interaction: {axial_loads: [-5159.472213, -5107.877491, -4643.524991]}
      capacity: {loads: [{P: -5159.472213, Mx: 0, My: -11.08042}]}
  - name: states at a fold
    column:
      shape: {width: 380.9327187 mm, depth: 759.2548982 mm, corner_radius: 0 mm}
      concrete: {fc: 87.67592859}
      cover: 41.85282572 mm
      bars: {at: [{x: -111.9687738, y: -195.2137315, diameter: 20.29144311}, {x: -145.0928436, y: 216.2361572, diameter: 14.793809}]}
      steel: {fy: 325.6631815}
      longitudinal_frp: {thickness: 1.304863215 mm, modulus: 200 GPa, faces: [+y], rupture_strain: 0.016}
      model: wei_wu
    analyses:
      moment_curvature: {axial_loads: [24520.18284 kN], angles: [-27.85502186]}
      interaction: {axial_loads: [24520.18284, 24274.98101, 22068.16456]}
  - name: a fold as a circle cracks
    column:
      shape: {diameter: 784.2946147 mm}
      concrete: {fc: 52.62011486, ft: 6.188372317}
      cover: 22.08352376 mm
      bars: {diameter: 16.66290998, count: 6, first_at: 0}
      steel: {fy: 258.7342175, ultimate_strain: 0.09871405453}
      model: {name: combined, distribution: average}
    analyses:
      moment_curvature: {axial_loads: [-2245.052707 kN], angles: [314.0572496]}
      interaction: {axial_loads: [-2245.052707, -2222.60218, -2020.547437]}
  - name: ties that hold bars unevenly, to no effect
    column:
      shape: {width: 315.7916353 mm, depth: 938.162739 mm, corner_radius: 52.26371851 mm}
      concrete: {fc: 47.40428521}
      cover: 30.03511854 mm
      bars: {diameter: 34.97447632, corner_diameter: 45.46681922, along_width: 4, along_depth: 2, area_loss: 0.4445268792}
      steel: {fy: 835.1123658}
      ties: {diameter: 5.682695515, spacing: 358.8891234 mm, fy: 289.6043446, legs_y: 3}
      longitudinal_frp: {thickness: 0.6985553282 mm, modulus: 200 GPa, rupture_strain: 0.016}
      model: priestley
    analyses:
      moment_curvature: {axial_loads: [-4142.982419 kN], angles: [0]}
      interaction: {axial_loads: [-4142.982419, -4101.552594, -3728.684177]}
  - name: a sheet along the neutral axis of plain concrete
    column:
      shape: {width: 351.201632 mm, depth: 852.170627 mm, corner_radius: 24.39291428 mm}
      concrete: {fc: 48.70581444}
      cover: 47.84543052 mm
      ties: {diameter: 6.628773719, spacing: 398.0067868 mm, fy: 557.8038966}
      longitudinal_frp: {thickness: 1.775560048 mm, modulus: 200 GPa, faces: [-x], rupture_strain: 0.016, tension_limit: debonding}
      preload: {P: 5132.093461, Mx: 0, My: 0}
      model: priestley
    analyses:
      moment_curvature: {axial_loads: [0 kN], angles: [180]}
      interaction: {axial_loads: [0]}
      capacity: {loads: [{P: 0, Mx: -455.383394, My: 0}]}
  - name: a moment that comes back under a pull
    column:
      shape: {width: 245.4326332 mm, depth: 246.3230605 mm, corner_radius: 68.8349253 mm}
      concrete: {fc: 17.7953953}
      cover: 25.9782975 mm
      bars: {at: [{x: 58.0964557, y: 31.3842204, diameter: 20.0112522}, {x: -28.6899937, y: 90.7273919, diameter: 18.7172154}, {x: 85.2753196, y: -35.4343821, diameter: 15.7187504}, {x: -47.3270833, y: 81.987861, diameter: 22.7349162}]}
      steel: {fy: 785.1772431, fu: 1055.0460333, ultimate_strain: 0.0321186}
      ties: {diameter: 13.3378854, spacing: 368.1598383 mm, fy: 308.7221852, legs_x: 3, legs_y: 3, spiral: true}
    analyses:
      moment_curvature: {axial_loads: [-189.3405 kN], angles: [112.6310604]}
      interaction: {axial_loads: [-189.3405]}
  - name: a moment that sags and comes back under a pull
    column:
      shape: {width: 176.9964243 mm, depth: 854.0260661 mm, corner_radius: 50.7259916 mm}
      concrete: {fc: 48.7682913}
      cover: 22.1404094 mm
      bars: {diameter: 16.1215243, along_width: 5, along_depth: 4}
      steel: {fy: 382.0322574, fu: 553.5775961, ultimate_strain: 0.1453495}
      ties: {diameter: 7.2714267, spacing: 144.5025476 mm, fy: 646.2980443}
      model: montaser
    analyses:
      moment_curvature: {axial_loads: [-966.32141 kN], angles: [-115.6372558]}
      interaction: {axial_loads: [-966.32141]}
  - name: a narrow maximum that the moment curves up to
    column:
      shape: {diameter: 177.7746947 mm}
      concrete: {fc: 54.6963647}
      cover: 34.5376055 mm
      bars: {diameter: 25.2774734, count: 6, first_at: 0}
      steel: {fy: 616.2669481, fu: 780.0038054, ultimate_strain: 0.1330216}
      ties: {diameter: 10.0788789, spacing: 117.1807448 mm, fy: 579.02311}
      model: mander
    analyses:
      moment_curvature: {axial_loads: [2405.5712 kN], angles: [0]}
      interaction: {axial_loads: [2405.5712]}
  - name: a narrow maximum in a crowded circle
    column:
      shape: {diameter: 218.3786506 mm}
      concrete: {fc: 84.6946242}
      cover: 42.3155938 mm
      bars: {diameter: 19.5167841, count: 14, first_at: 0}
      steel: {fy: 536.352092, ultimate_strain: 0.1107293}
      ties: {diameter: 12.8415906, spacing: 194.7928035 mm, fy: 513.4651206, spiral: true}
      model: harajli
    analyses:
      moment_curvature: {axial_loads: [1611.4867 kN], angles: [180]}
      interaction: {axial_loads: [1611.4867]}
  - name: a rough step from before the peak to a fold
    column:
      shape: {width: 815.1041127 mm, depth: 1029.5432069 mm, corner_radius: 0 mm}
      concrete: {fc: 43.4048229}
      cover: 24.5448312 mm
      bars: {at: [{x: 229.3944893, y: 367.0511569, diameter: 11.3534844}, {x: 82.5678283, y: 149.8826582, diameter: 25.7530096}, {x: 22.2488412, y: 212.4101366, diameter: 15.6804462}, {x: 128.4676772, y: 100.7971671, diameter: 27.9660824}, {x: 99.7156242, y: 335.9601302, diameter: 31.4079768}]}
      steel: {fy: 444.1356898}
      ties: {diameter: 7.0216297, spacing: 129.571654 mm, fy: 581.3873387, legs_y: 3}
      model: wei_wu
    analyses:
      moment_curvature: {axial_loads: [32915.057 kN], angles: [-37.2070164]}
      interaction: {axial_loads: [32915.057]}
  - name: a second maximum just after the first, in brittle concrete
    column:
      shape: {diameter: 686.3534415 mm}
      concrete: {fc: 88.1771452}
      cover: 24.9570239 mm
      bars: {diameter: 25.726324, count: 16, first_at: 0}
      steel: {fy: 814.5784284}
      model: montaser
    analyses:
      moment_curvature: {axial_loads: [0 kN], angles: [244.1150577]}
      interaction: {axial_loads: [0]}
      capacity: {loads: [{P: 0, Mx: -1347.98618, My: -2777.925722}]}
  - name: a jacket that leaves no pull at the first kink
    column:
      shape: {diameter: 195.8264223 mm}
      concrete: {fc: 28.5368117}
      cover: 19.2928353 mm
      bars: {diameter: 29.0077589, count: 6, first_at: 6.5248169}
      steel: {fy: 501.2077516}
      ties: {diameter: 5.8499004, spacing: 382.2514298 mm, fy: 391.1116474, spiral: true}
      jacket:
        thickness: 194.0928266 mm
        concrete: {fc: 38.633782}
        cover: 26.6877378 mm
        bars: {diameter: 21.4498843, count: 18, first_at: 0}
        steel: {fy: 408.4097668, ultimate_strain: 0.0614802}
        ties: {diameter: 7.6986668, spacing: 199.6785658 mm, fy: 301.4230043}
      preload: {P: 212.4993555, Mx: 8.2332099, My: -2.3558515}
      model: {name: harajli, distribution: average}
    analyses:
      moment_curvature: {axial_loads: [4670.464494 kN], angles: [-71.15922433]}
      interaction: {axial_loads: [4670.464494]}
  - name: a jacket whose moment falls from the start
    column:
      shape: {width: 233.7411578 mm, depth: 654.9327865 mm, corner_radius: 0.4466903 mm}
      concrete: {fc: 43.067487}
      cover: 45.5250318 mm
      bars: {diameter: 12.4544871, along_width: 3, along_depth: 4, area_loss: 0.4113955}
      steel: {fy: 850.2906135}
      ties: {diameter: 12.8301999, spacing: 342.5228817 mm, fy: 663.7364544, legs_y: 3, spiral: true}
      wrap: {stiffness: 120.9956292 kN/mm, rupture_strain: 0.0061097}
      jacket:
        thickness: 78.9696198 mm
        concrete: {fc: 64.6446596}
        cover: 35.1348379 mm
        bars: {diameter: 17.2660294, along_width: 5, along_depth: 3}
        steel: {fy: 578.7798322, fu: 617.4478236, ultimate_strain: 0.0962706, law: king}
        ties: {diameter: 9.3036727, spacing: 308.1625436 mm, fy: 592.4476619}
      preload: {P: 22.160724, Mx: 7.5255897, My: -28.0626958}
      model: mander
    analyses:
      moment_curvature: {axial_loads: [6933.179954 kN], angles: [-48.73045561]}
      interaction: {axial_loads: [6933.179954]}
  - name: a core that outlasts the loss of a thick cover
    column:
      shape: {diameter: 276.0189702 mm}
      concrete: {fc: 88.221387}
      cover: 46.0435646 mm
      bars: {diameter: 24.125208, count: 4, first_at: 0}
      steel: {fy: 879.4096604}
      ties: {diameter: 11.1975147, spacing: 40.2150062 mm, fy: 614.2683007}
      model: priestley
    analyses:
      moment_curvature: {axial_loads: [0 kN], angles: [0]}
      interaction: {axial_loads: [0]}
      capacity: {loads: [{P: 0, Mx: 67.01760918, My: 0}]}
  - name: a first step that ends on the crack
    column:
      shape: {diameter: 654.5961809 mm}
      concrete: {fc: 78.2665562, ft: 8.0562036}
      cover: 19.6159377 mm
      bars: {diameter: 14.9690155, count: 4, first_at: 0}
      steel: {fy: 543.6271405}
      model: {name: points, all: [[0.0008374, 46.9599337], [0.0020936, 86.1452786], [0.0079902, 100.9096414]]}
    analyses:
      moment_curvature: {axial_loads: [0 kN], angles: [0]}
      interaction: {axial_loads: [0]}
      capacity: {loads: [{P: 0, Mx: 100, My: 0}]}
  - name: a bar that passes its limit and comes back
    column:
      shape: {width: 856.1443148 mm, depth: 1153.7568022 mm, corner_radius: 0 mm}
      concrete: {fc: 59.426423}
      cover: 12.0775615 mm
      bars: {at: [{x: 286.5843598, y: -265.4235083, diameter: 30.1532023}, {x: -316.7284921, y: 330.7957079, diameter: 13.7555895}, {x: 339.8336808, y: -320.4527239, diameter: 17.343398}, {x: -256.2977383, y: -422.2811205, diameter: 18.3734632}, {x: 77.8659332, y: 382.4718143, diameter: 20.1058055}]}
      steel: {fy: 786.1558213, fu: 1037.8059753, ultimate_strain: 0.0126796, law: king}
      ties: {diameter: 10.5151182, spacing: 192.7500316 mm, fy: 374.3329589}
      wrap: {stiffness: 93.9211256 kN/mm, rupture_strain: 0.0261548}
      model: priestley
    analyses:
      moment_curvature: {axial_loads: [-1105 kN], angles: [-96.35708039]}
      interaction: {axial_loads: [-1105]}
      capacity: {loads: [{P: -1406.19057, Mx: -60.26770405, My: -540.9564889}]}
  - name: one hardening bar, whose curve meets the limit twice
    column:
      shape:
        outline: [[0, 0], [802.6959139, 0], [802.6959139, 669.0159935], [0, 669.0159935]]
        holes: [[[200.6739784, 167.2539983], [494.3280209, 167.2539983], [494.3280209, 326.2935849], [200.6739784, 326.2935849]]]
      concrete: {fc: 53.5784226}
      bars: {at: [{x: 642.021282, y: 483.3272185, diameter: 12.2934488}]}
      steel: {fy: 548.2327681, fu: 844.1327464, ultimate_strain: 0.146712}
      model: parabola_rectangle
    analyses:
      moment_curvature: {axial_loads: [-44.02718743 kN], angles: [270]}
      interaction: {axial_loads: [-44.02718743]}
  - name: a collapse with a sheet, just before that without it
    column:
      shape: {width: 315.3264889 mm, depth: 193.7120775 mm, corner_radius: 17.852032 mm}
      concrete: {fc: 72.3226302, ft: 4.2386274}
      cover: 43.0559057 mm
      bars: {diameter: 9.4038399, along_width: 4, along_depth: 6}
      steel: {fy: 789.7928472}
      ties: {diameter: 9.6179484, spacing: 51.994985 mm, fy: 512.3247562, legs_x: 3, held_bars: all}
      wrap: {stiffness: 255.72576 kN/mm, rupture_strain: 0.0272697}
      longitudinal_frp: {thickness: 1.22043998 mm, modulus: 200 GPa, faces: [-x], rupture_strain: 0.016}
      preload: {P: 588.9834924, Mx: -15.0628093, My: -9.2874485}
    analyses:
      moment_curvature: {axial_loads: [2873.917499 kN], angles: [0]}
      interaction: {axial_loads: [2873.917499]}
      capacity: {loads: [{P: 2873.917499, Mx: 0.0237410, My: 0}]}
  - name: two bars on one side, under a pull
    column:
      shape: {width: 245.4775726 mm, depth: 256.1461647 mm, corner_radius: 91.1374489 mm}
      concrete: {fc: 23.3617641}
      cover: 10.2295206 mm
      bars: {at: [{x: -33.3527398, y: 104.6626916, diameter: 19.2480902}, {x: 50.2227718, y: 91.3972248, diameter: 17.3697773}]}
      steel: {fy: 837.2861875}
      ties: {diameter: 8.6931588, spacing: 293.347463 mm, fy: 575.3392684, legs_x: 3, legs_y: 3, spiral: true}
    analyses:
      moment_curvature: {axial_loads: [-26.03068565 kN], angles: [270]}
      interaction: {axial_loads: [-26.03068565]}
  - name: a moment that comes back just before the limit, under a large pull
    column:
      shape: {width: 309.3394572 mm, depth: 214.1265142 mm, corner_radius: 0 mm}
      concrete: {fc: 21.4990386}
      cover: 18.9055322 mm
      bars: {diameter: 23.743904, corner_diameter: 30.8670752, along_width: 3, along_depth: 5, area_loss: 0.3035382}
      steel: {fy: 849.150071, fu: 1304.2228181, ultimate_strain: 0.1130507, law: king}
      ties: {diameter: 9.5572657, spacing: 389.5289846 mm, fy: 277.6645692, legs_x: 4, legs_y: 3}
      jacket:
        thickness: 63.9089294 mm
        concrete: {fc: 22.4002756}
        cover: 29.0356806 mm
        steel: {fy: 733.181536, ultimate_strain: 0.0247609}
        ties: {diameter: 8.2901328, spacing: 351.5603346 mm, fy: 625.1533552}
      preload: {P: 700.9014276}
    analyses:
      moment_curvature: {axial_loads: [-5474.336587 kN], angles: [180]}
      interaction: {axial_loads: [-5474.336587]}
  - name: a sheet on one side, which bending sideways spares under a pull
    column:
      shape: {width: 175.2911295 mm, depth: 1016.2836111 mm, corner_radius: 0.1020137 mm}
      concrete: {fc: 38.2705134}
      cover: 11.8551156 mm
      bars: {diameter: 17.1359589, along_width: 5, along_depth: 6}
      steel: {fy: 666.3313667, fu: 1024.499118, ultimate_strain: 0.111876, law: king}
      longitudinal_frp: {thickness: 0.876563646 mm, modulus: 200 GPa, faces: [+x], tension_limit: debonding, rupture_strain: 0.016}
      model: spoelstra_monti
    analyses:
      moment_curvature: {axial_loads: [-4080.7 kN], angles: [0]}
      interaction: {axial_loads: [-4080.7]}
      capacity: {loads: [{P: -714.2540386, Mx: 12.3751086, My: 0}]}
  - name: a sheet on one side, which bending sideways spares near the squash load
    column:
      shape: {width: 446.4017289 mm, depth: 235.190696 mm, corner_radius: 0 mm}
      concrete: {fc: 25.1350755}
      cover: 25.6501503 mm
      bars: {diameter: 18.3991974, along_width: 6, along_depth: 6}
      steel: {fy: 773.6406359}
      ties: {diameter: 7.8153125, spacing: 277.0186538 mm, fy: 534.2946736, legs_x: 4}
      wrap: {stiffness: 82.5060122 kN/mm, rupture_strain: 0.0268728}
      longitudinal_frp: {thickness: 1.843659524 mm, modulus: 200 GPa, faces: [-y], rupture_strain: 0.016}
      model: spoelstra_monti
    analyses:
      moment_curvature: {axial_loads: [6454.1 kN], angles: [270]}
      interaction: {axial_loads: [6454.1]}
      capacity: {loads: [{P: 5812.404117, Mx: 0, My: -49.9144161}]}
  - name: a notch just short of the squash load of the column without its sheet
    column:
      shape: {width: 821.0501334 mm, depth: 755.4615715 mm, corner_radius: 3.1443756 mm}
      concrete: {fc: 54.926474, ft: 3.1592988}
      cover: 18.3011236 mm
      bars: {diameter: 17.5300402, along_width: 6, along_depth: 3, area_loss: 0.2013212}
      steel: {fy: 233.3206768, fu: 313.5918724, ultimate_strain: 0.0530111}
      ties: {diameter: 13.78938, spacing: 162.1313575 mm, fy: 662.2092831, legs_y: 3}
      longitudinal_frp: {thickness: 0.382627627 mm, modulus: 200 GPa, tension_limit: debonding, rupture_strain: 0.016}
      preload: {P: 18304.401133, Mx: 373.9895975, My: 82.349734}
      model: wei_wu
    analyses:
      moment_curvature: {axial_loads: [9186.529467 kN], angles: [0]}
      interaction: {axial_loads: [9186.529467]}
      capacity: {loads: [{P: 9186.529467, Mx: 6.4948664, My: 0}]}
  - name: false maxima at a fold, just short of the squash load
    column:
      shape: {width: 709.3117333518 mm, depth: 428.3679729994 mm, corner_radius: 0 mm}
      concrete: {fc: 81.8900835647, ft: 4.0273196619}
      cover: 22.8699835314 mm
      bars: {diameter: 25.6259954562, along_width: 3, along_depth: 5}
      steel: {fy: 492.9352482454}
      steel_jacket: {thickness: 6.0012160989 mm, fy: 242.4980493288}
      preload: {P: 12916.7292564}
      model: {name: combined, distribution: average}
    analyses:
      moment_curvature: {axial_loads: [30055.3156555 kN], angles: [-71.1044194551]}
      interaction: {axial_loads: [30055.3156555]}
  - name: one bar off the centre, which hardens under a moderate pull
    column:
      shape:
        outline: [[0, 0], [679.2623775, 0], [679.2623775, 263.6846474], [367.6778734, 263.6846474], [367.6778734, 414.3163632], [0, 414.3163632]]
      concrete: {fc: 35.9425771}
      bars: {at: [{x: 409.793173, y: 199.4149159, diameter: 20.8290006}]}
      steel: {fy: 556.2814395, fu: 636.2150718, ultimate_strain: 0.0127726, law: king}
      model: stress_block
    analyses:
      moment_curvature: {axial_loads: [-167.5026762 kN], angles: [110.98405998]}
      interaction: {axial_loads: [-167.5026762]}
      capacity: {loads: [{P: -167.5026762, Mx: -0.1252445, My: 0.3265446}]}
  - name: brittle concrete whose fall the bars make up before they yield
    column:
      shape: {width: 219.5367414 mm, depth: 417.0855222 mm, corner_radius: 8.871365 mm}
      concrete: {fc: 83.7370022}
      cover: 40.1091845 mm
      bars: {diameter: 22.8028646, along_width: 5, along_depth: 6}
      steel: {fy: 508.258825}
      ties: {diameter: 13.4309097, spacing: 272.6464212 mm, fy: 242.88276, legs_x: 4}
      model: harajli
    analyses:
      moment_curvature: {axial_loads: [2443.770111 kN], angles: [90]}
      interaction: {axial_loads: [2443.770111]}
  - name: one bar that stays on the neutral axis at any curvature
    column:
      shape: {width: 217.451, depth: 165.341, corner_radius: 6.48}
      concrete: {fc: 22.681}
      cover: 23.823
      bars: {at: [{x: 70.126, y: -57.636, diameter: 10.806}]}
      steel: {fy: 884.762}
      ties: {diameter: 6.337, spacing: 336.014, fy: 612.024, legs_x: 3}
      model: priestley
    analyses:
      moment_curvature: {axial_loads: [0], angles: [270]}
      interaction: {axial_loads: [0]}
  - name: bars so deep that the moment falls by a third before they bring it back
    column:
      shape: {width: 181.107, depth: 659.346, corner_radius: 30.813}
      concrete: {fc: 38.553}
      cover: 49.607
      bars: {diameter: 32.773, along_width: 2, along_depth: 4}
      steel: {fy: 616.677}
      ties: {diameter: 5.262, spacing: 80.57, fy: 597.622, legs_x: 4}
      model: harajli
    analyses:
      moment_curvature: {axial_loads: [1656.34 kN], angles: [84.544]}
      interaction: {axial_loads: [1656.34]}
      capacity: {loads: [{P: 6174.533, Mx: 35.48259, My: 371.499}]}
  - name: plain concrete whose crack would open without end
    column:
      shape: {outline: [[0, 0], [830.018, 0], [830.018, 366.084], [355.362, 366.084], [355.362, 1145.265], [0, 1145.265]]}
      concrete: {fc: 34.166, ft: 2.593}
      model: parabola_rectangle
    analyses:
      moment_curvature: {axial_loads: [0], angles: [0]}
      interaction: {axial_loads: [0]}
  - name: a moment that dips just after a bent start
    column:
      shape: {outline: [[0, 0], [180.235, 0], [180.235, 123.427], [121.748, 123.427], [121.748, 197.249], [0, 197.249]]}
      concrete: {fc: 25.489}
      bars:
        at:
          - {x: 78.936, y: 150.724, diameter: 20.772}
          - {x: 73.128, y: 133.193, diameter: 14.569}
          - {x: 40.202, y: 144.94, diameter: 30.125}
      steel: {fy: 471.023}
    analyses:
      moment_curvature: {axial_loads: [1126.069 kN], angles: [-14.849]}
      interaction: {axial_loads: [1126.069]}
