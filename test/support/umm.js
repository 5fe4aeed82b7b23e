// A fictional UMM-C collection that has every element of NASA's crosswalk, in the form in which it is written.
const points = (...pairs) => ({ Points: pairs.map(([Longitude, Latitude]) => ({ Longitude, Latitude })) });
const characteristic = (Name, Value, Unit) => ({ Name, Description: `The ${Name}`, DataType: 'FLOAT', Value, Unit });

const PARTIES = {
  DataCenters: [
    {
      Roles: ['ARCHIVER', 'DISTRIBUTOR'],
      ShortName: 'EX/DUST',
      LongName: 'Example Dust Archive',
      ContactInformation: {
        ServiceHours: 'Mornings',
        RelatedUrls: [{ URL: 'https://dust.example.org/', URLContentType: 'DataCenterURL', Type: 'HOME PAGE' }],
      },
      ContactGroups: [{ Roles: ['User Services'], GroupName: 'Dust Desk' }],
    },
    { Roles: ['PROCESSOR'], ShortName: 'EX/SIPS' },
  ],
  ContactPersons: [
    {
      Roles: ['Investigator', 'Science Contact'],
      FirstName: 'Amara',
      MiddleName: 'K.',
      LastName: 'Diallo',
      NonDataCenterAffiliation: 'Sahel Institute',
      ContactInformation: {
        ContactMechanisms: [
          { Type: 'Mobile', Value: '+221 555 0101' },
          { Type: 'Fax', Value: '+221 555 0102' },
          { Type: 'Email', Value: 'diallo@example.org' },
        ],
        Addresses: [
          {
            StreetAddresses: ['4 Dune Road', 'Block B'],
            City: 'Exampleville',
            PostalCode: '12500',
            Country: 'Senegal',
          },
        ],
      },
    },
  ],
  ContactGroups: [{ Roles: ['Metadata Author'], GroupName: 'Catalogue Team' }],
};

const TIME = {
  TemporalExtents: [
    { RangeDateTimes: [{ BeginningDateTime: '2015-02-01T06:00:00Z' }], EndsAtPresentFlag: true, PrecisionOfSeconds: 3 },
    { SingleDateTimes: ['2014-07-09T12:00:00Z'] },
    {
      PeriodicDateTimes: [
        {
          Name: 'Harmattan',
          StartDate: '2010-12-01T00:00:00Z',
          EndDate: '2013-02-28T00:00:00Z',
          DurationUnit: 'MONTH',
          DurationValue: 3,
          PeriodCycleDurationUnit: 'YEAR',
          PeriodCycleDurationValue: 1,
        },
      ],
    },
  ],
  PaleoTemporalCoverages: [
    {
      StartDate: '11 ka',
      EndDate: '5 ka',
      ChronostratigraphicUnits: [
        { Eon: 'PHANEROZOIC', Era: 'CENOZOIC', Period: 'QUATERNARY', DetailedClassification: 'Humid period' },
      ],
    },
  ],
};

const SPATIAL_EXTENT = {
  SpatialCoverageType: 'HORIZONTAL_VERTICAL_ORBITAL',
  GranuleSpatialRepresentation: 'ORBIT',
  HorizontalSpatialDomain: {
    Geometry: {
      CoordinateSystem: 'GEODETIC',
      BoundingRectangles: [
        {
          WestBoundingCoordinate: 170,
          NorthBoundingCoordinate: 30,
          EastBoundingCoordinate: -160,
          SouthBoundingCoordinate: 5,
        },
      ],
      ...points([-17.5, 14.7]),
      Lines: [points([-17, 14], [-25, 16], [-17, 18])],
      GPolygons: [
        {
          Boundary: points([0, 10], [20, 10], [20, 25], [0, 25], [0, 10]),
          ExclusiveZone: {
            Boundaries: [points([2, 12], [4, 12], [4, 14], [2, 12]), points([12, 12], [14, 12], [14, 14], [12, 12])],
          },
        },
      ],
    },
    ResolutionAndCoordinateSystem: {
      GeodeticModel: { HorizontalDatumName: 'WGS 84', SemiMajorAxis: 6378137 },
      HorizontalDataResolution: {
        GriddedResolutions: [{ XDimension: 0.25, YDimension: 0.5, Unit: 'Decimal Degrees' }],
        NonGriddedRangeResolutions: [
          { MinimumXDimension: 5, MaximumXDimension: 9, Unit: 'Kilometers', ViewingAngleType: 'At Nadir' },
        ],
      },
    },
  },
  VerticalSpatialDomains: [
    { Type: 'Minimum Altitude', Value: 'SFC' },
    { Type: 'Maximum Altitude', Value: '12 km' },
    { Type: 'Atmosphere Layer', Value: 'Troposphere' },
  ],
  OrbitParameters: {
    SwathWidth: 1450,
    SwathWidthUnit: 'Kilometer',
    OrbitPeriod: 98.9,
    OrbitPeriodUnit: 'Decimal Minute',
    InclinationAngle: 98.2,
    InclinationAngleUnit: 'Degree',
    NumberOfOrbits: 0.5,
    StartCircularLatitude: -90,
    StartCircularLatitudeUnit: 'Degree',
  },
};

const PLATFORM = {
  ShortName: 'SIROCCO-1',
  LongName: 'First Sirocco Satellite',
  Type: 'Earth Observation Satellites',
  Characteristics: [characteristic('altitude', '705', 'km')],
  Instruments: [
    {
      ShortName: 'DAL',
      LongName: 'Dust Aerosol Lidar',
      Technique: 'Backscatter lidar',
      NumberOfInstruments: 1,
      OperationalModes: ['Night'],
      Characteristics: [characteristic('pulse rate', '20', 'Hz')],
      ComposedOf: [
        {
          ShortName: 'DAL-G',
          Technique: 'Photon counting',
          Characteristics: [characteristic('wavelength', '532', 'nm')],
        },
      ],
    },
    { ShortName: 'WFC' },
  ],
};

export const fullCollection = () =>
  structuredClone({
    ShortName: 'DUST_L2',
    Version: '4',
    VersionDescription: 'Clouds are screened anew.',
    EntryTitle: 'Dust plume heights',
    DOI: { DOI: '10.5072/dust.4', PreviousVersion: { DOI: '10.5072/dust.3', Version: '3' } },
    OtherIdentifiers: [{ Identifier: 'D-77', Type: 'Other', DescriptionOfOtherType: 'Shelf mark' }],
    Abstract: 'Heights of dust plumes along the track.',
    Purpose: 'To test transport models.',
    DataLanguage: 'por',
    DataDates: [{ Type: 'CREATE', Date: '2016-01-05T00:00:00Z' }],
    MetadataDates: [
      { Type: 'CREATE', Date: '2016-03-01T08:00:00Z' },
      { Type: 'UPDATE', Date: '2022-05-06T08:00:00Z' },
      { Type: 'REVIEW', Date: '2030-01-02T08:00:00Z' },
      { Type: 'DELETE', Date: '2040-01-02T08:00:00Z' },
    ],
    CollectionProgress: 'ACTIVE',
    ProcessingLevel: { Id: '2', ProcessingLevelDescription: 'Retrievals' },
    CollectionDataType: 'NEAR_REAL_TIME',
    StandardProduct: true,
    DataMaturity: 'Provisional',
    ...PARTIES,
    CollectionCitations: [
      {
        Creator: 'Diallo, Amara; Dust Team',
        Editor: 'Roux, Ines',
        Title: 'Plume heights, edition 4',
        Version: '4',
        SeriesName: 'Dust data',
        IssueIdentification: '7',
        ReleaseDate: '2016-04-01T00:00:00Z',
        ReleasePlace: 'Exampleville',
        Publisher: 'Example Press',
      },
      { Title: 'Hauteurs des panaches' },
    ],
    PublicationReferences: [
      {
        Author: 'Roux, Ines',
        Title: 'How high dust goes',
        Series: 'Aerosol Notes',
        Volume: '12',
        Pages: '3-9',
        ISBN: '9780000000002',
        DOI: { DOI: '10.5072/notes.12' },
      },
    ],
    MetadataAssociations: [
      { Type: 'PARENT', EntryId: 'DUST_ALL' },
      { Type: 'INPUT', EntryId: 'DUST_L1', Version: '2', Description: 'The raw returns' },
      { Type: 'SCIENCE ASSOCIATED', EntryId: 'DUST_QA' },
    ],
    AssociatedDOIs: [{ DOI: '10.5072/sahel', Title: 'The Sahel flights', Type: 'Field Campaign' }],
    DirectoryNames: [{ ShortName: 'EX/NODE', LongName: 'Example Node' }],
    ScienceKeywords: [
      {
        Category: 'EARTH SCIENCE',
        Topic: 'ATMOSPHERE',
        Term: 'AEROSOLS',
        VariableLevel1: 'DUST/ASH/SMOKE',
        DetailedVariable: 'Plume top',
      },
    ],
    LocationKeywords: [{ Category: 'CONTINENT', Type: 'AFRICA', DetailedLocation: 'Bodele' }],
    TemporalKeywords: ['Twice daily'],
    AncillaryKeywords: ['mineral dust', 'lidar'],
    ISOTopicCategories: ['CLIMATOLOGY/METEOROLOGY/ATMOSPHERE'],
    Platforms: [PLATFORM],
    Projects: [
      { ShortName: 'DUSTWATCH', LongName: 'Dust Watch', Campaigns: ['SAHEL-15'], StartDate: '2014-01-01T00:00:00Z' },
    ],
    AdditionalAttributes: [
      {
        Name: 'PlumeCount',
        Description: 'Plumes in a file',
        DataType: 'INT',
        Value: '3',
        Group: 'quality',
        ParameterRangeBegin: '0',
        ParameterRangeEnd: '99',
        MeasurementResolution: 'whole plumes',
      },
    ],
    ...TIME,
    SpatialExtent: SPATIAL_EXTENT,
    SpatialInformation: {
      SpatialCoverageType: 'HORIZONTAL_VERTICAL_ORBITAL',
      VerticalCoordinateSystem: {
        AltitudeSystemDefinition: { DatumName: 'Mean sea level', DistanceUnits: 'Kilometers', Resolutions: [0.03] },
      },
    },
    TilingIdentificationSystems: [
      {
        TilingIdentificationSystemName: 'WRS-2',
        Coordinate1: { MinimumValue: 180, MaximumValue: 205 },
        Coordinate2: { MinimumValue: 44, MaximumValue: 52 },
      },
    ],
    Quality: {
      Summary: 'Checked against ground lidars.',
      QualityContentDetails: { KnownIssues: 'Thin plumes are missed.' },
    },
    UseConstraints: {
      Description: 'Cite the team.',
      LicenseURL: { Linkage: 'https://example.org/terms', Name: 'Terms' },
    },
    AccessConstraints: { Description: 'Registered users', Value: 15 },
    RelatedUrls: [
      { URL: 'https://dust.example.org/l2', URLContentType: 'CollectionURL', Type: 'DATA SET LANDING PAGE' },
      {
        URL: 'https://dust.example.org/l2.nc',
        URLContentType: 'DistributionURL',
        Type: 'GET DATA',
        Subtype: 'DIRECT DOWNLOAD',
        GetData: { Format: 'netCDF-4', Size: 40, Unit: 'MB' },
      },
      {
        URL: 'https://dust.example.org/dap',
        URLContentType: 'DistributionURL',
        Type: 'USE SERVICE API',
        GetService: { FullName: 'Dust DAP', DataID: 'l2', DataType: 'swath', Protocol: 'HTTPS', MimeType: 'text/xml' },
      },
      {
        URL: 'https://dust.example.org/l2.png',
        URLContentType: 'VisualizationURL',
        Type: 'GET RELATED VISUALIZATION',
        Description: 'A plume',
      },
      {
        URL: 'https://dust.example.org/guide',
        URLContentType: 'PublicationURL',
        Type: 'VIEW RELATED INFORMATION',
        Subtype: "USER'S GUIDE",
      },
    ],
    ArchiveAndDistributionInformation: {
      FileArchiveInformation: [{ Format: 'HDF5', TotalCollectionFileSize: 2, TotalCollectionFileSizeUnit: 'TB' }],
      FileDistributionInformation: [
        { Format: 'netCDF-4', FormatType: 'Supported', Media: ['HTTPS'], Fees: 'No charge' },
      ],
    },
    DirectDistributionInformation: {
      Region: 'us-west-2',
      S3BucketAndObjectPrefixNames: ['dust-files/l2/'],
      S3CredentialsAPIEndpoint: 'https://dust.example.org/s3',
      S3CredentialsAPIDocumentationURL: 'https://dust.example.org/s3-help',
    },
    FileNamingConvention: { Convention: 'DUST_YYYYDDD.nc', Description: 'Year and day' },
    MetadataSpecification: {
      URL: 'https://cdn.earthdata.nasa.gov/umm/collection/v1.18.6',
      Name: 'UMM-C',
      Version: '1.18.6',
    },
  });
