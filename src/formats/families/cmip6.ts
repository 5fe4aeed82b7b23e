import type { Format } from '../format.js';

/** An index of model output has the same attributes, and says where it keeps the files. */
const NOT_AN_INDEX = "not(data_node or master_id or instance_id or stac_version or type = ('Dataset', 'File'))";

export const CMIP6: readonly Format[] = [
  {
    name: 'cmip6',
    title: 'CMIP6 global attributes (JSON; netCDF files, CDL and NcML are read too)',
    reader: {
      mapping: 'cmip6.yaml',
      signatures: [
        // The header of a file, in any of its syntaxes.
        { syntax: 'json', when: 'netcdf/format' },
        {
          syntax: 'json',
          when: `(mip_era or experiment_id and (source_id or model_id or Conventions)) and ${NOT_AN_INDEX}`,
        },
        {
          syntax: 'json',
          when: 'attributes/(mip_era | experiment_id) and (variables or dimensions)',
          records: ['attributes'],
        },
        { syntax: 'json', when: 'attrs/(mip_era | experiment_id)', records: ['attrs'] },
        // What the CMIP6 Citation Service takes.
        { syntax: 'json', when: "creators/creatorName and subjects/subjectScheme = 'DRS' and not(titles/title)" },
      ],
    },
    writer: {
      syntax: 'json',
      queries: ['cmip6', 'model-runs'],
      shapes: ['cmip6/attributes'],
      variants: [
        { name: 'model-output', shapes: ['cmip6/model-output'] },
        { name: 'crosswalk', shapes: ['cmip6/crosswalk'] },
      ],
    },
  },
];
