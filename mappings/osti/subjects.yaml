# Keywords, and OSTI's subject categories, which come as "54 ENVIRONMENTAL SCIENCES" or as the number alone.

blocks:
  subjects:
    - from: (keywords | subject | subjects/(. | subject)[not(*)] | subject_categories_code | subject_category_code | descriptors)/split(';')
      first:
        - when: "name() != 'keywords' and . ~ '^\\d\\d( [a-z]|$)'"
          to: dcat:theme
          rules:
            - { to: skos:notation, extract: '^\d\d' }
            - first:
                - { to: skos:prefLabel, extract: ' (.+)' }
                - { to: skos:prefLabel, table: subjectCategories }
            - { to: skos:inScheme, rules: [{ to: dct:title, value: OSTI subject categories }] }
        - { to: dct:subject }

tables:
  subjectCategories:
    '01': Coal, Lignite, and Peat
    '02': Petroleum
    '03': Natural Gas
    '04': Oil Shales and Tar Sands
    '07': Isotope and Radiation Sources
    '08': Hydrogen
    '09': Biomass Fuels
    '10': Synthetic Fuels
    '11': Nuclear Fuel Cycle and Fuel Materials
    '12': Management of Radioactive and Non-Radioactive Wastes from Nuclear Facilities
    '13': Hydro Energy
    '14': Solar Energy
    '15': Geothermal Energy
    '16': Tidal and Wave Power
    '17': Wind Energy
    '20': Fossil-Fueled Power Plants
    '21': Specific Nuclear Reactors and Associated Plants
    '22': General Studies of Nuclear Reactors
    '24': Power Transmission and Distribution
    '25': Energy Storage
    '29': Energy Planning, Policy, and Economy
    '30': Direct Energy Conversion
    '32': Energy Conservation, Consumption, and Utilization
    '33': Advanced Propulsion Systems
    '36': Materials Science
    '37': Inorganic, Organic, Physical, and Analytical Chemistry
    '38': Radiation Chemistry, Radiochemistry, and Nuclear Chemistry
    '42': Engineering
    '43': Particle Accelerators
    '45': Military Technology, Weaponry, and National Defense
    '46': Instrumentation Related to Nuclear Science and Technology
    '47': Other Instrumentation
    '54': Environmental Sciences
    '58': Geosciences
    '59': Basic Biological Sciences
    '60': Applied Life Sciences
    '61': Radiation Protection and Dosimetry
    '62': Radiology and Nuclear Medicine
    '63': Radiation, Thermal, and Other Environmental Pollutant Effects on Living Organisms and Biological Materials
    '70': Plasma Physics and Fusion Technology
    '71': Classical and Quantum Mechanics, General Physics
    '72': Physics of Elementary Particles and Fields
    '73': Nuclear Physics and Radiation Physics
    '74': Atomic and Molecular Physics
    '75': Condensed Matter Physics, Superconductivity and Superfluidity
    '77': Nanoscience and Nanotechnology
    '79': Astronomy and Astrophysics
    '96': Knowledge Management and Preservation
    '97': Mathematics and Computing
    '98': Nuclear Disarmament, Safeguards, and Physical Protection
    '99': General and Miscellaneous
