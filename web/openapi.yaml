# The server gives this as /openapi.json, with its own address, the names of the formats and a parameter for each search field.
openapi: 3.1.0
info:
  title: Crosslift
  version: '0'
  description: >-
    A read-only catalogue of dataset metadata. Every route allows requests from any origin. An error is one line of plain
    text, or a page for a client that prefers HTML.

paths:
  /sparql:
    parameters:
      - { name: default-graph-uri, in: query, schema: { $ref: '#/components/schemas/Graphs' } }
      - { name: named-graph-uri, in: query, schema: { $ref: '#/components/schemas/Graphs' } }
    get:
      operationId: query
      summary: Answer a SPARQL query
      description: With no query, it gives the service description as RDF, or the query editor as HTML.
      parameters:
        - {
            name: query,
            in: query,
            schema: { type: string },
            example: 'SELECT * { ?d a dcat:Dataset ; dct:title ?t } LIMIT 10',
          }
      responses: &answers
        '200':
          description: The answer, in the type that `Accept` prefers.
          content:
            application/sparql-results+json: {}
            application/sparql-results+xml: {}
            text/csv: {}
            text/tab-separated-values: {}
            text/turtle: {}
            application/n-triples: {}
            application/rdf+xml: {}
            application/ld+json: {}
            application/n-quads: {}
            application/trig: {}
        '400': { description: 'The query is not valid, or names a `SERVICE` that is not allowed.' }
        '403': { description: The request is an update. }
        '406': { description: No accepted type suits the form of the query. }
        '413': { description: 'The query, its answer or the memory that it needs is past the size limit.' }
        '503': { description: 'The query is past the time limit, or too many are waiting.' }
    post:
      operationId: postQuery
      summary: Answer a posted SPARQL query
      requestBody:
        required: true
        content:
          application/sparql-query: { schema: { type: string } }
          application/x-www-form-urlencoded:
            schema:
              type: object
              required: [query]
              properties:
                query: { type: string }
                default-graph-uri: { $ref: '#/components/schemas/Graphs' }
                named-graph-uri: { $ref: '#/components/schemas/Graphs' }
      responses: *answers

  /search.json:
    get:
      operationId: search
      summary: Search the records
      description: A record must meet every parameter, and every value of one that is repeated.
      parameters:
        - {
            name: q,
            in: query,
            description: 'Words. One that ends in `*` is the start of a word.',
            schema: { type: string },
          }
        - {
            name: start,
            in: query,
            description: 'A year, month or day that a period of the record reaches.',
            schema: { type: string },
          }
        - {
            name: end,
            in: query,
            description: 'A year, month or day by which that period has begun.',
            schema: { type: string },
          }
        - {
            name: bbox,
            in: query,
            description: '`west,south,east,north` of a box that the record touches.',
            schema: { type: string },
          }
        - { name: sort, in: query, schema: { enum: [relevance, newest, title] } }
        - $ref: '#/components/parameters/page'
        - { name: size, in: query, schema: { type: integer, minimum: 1, maximum: 200, default: 20 } }
      responses:
        '200':
          description: One page of the matches.
          content: { application/json: { schema: { $ref: '#/components/schemas/Matches' } } }
        '400': { description: A parameter is unknown or has a wrong value. }

  /records/{key}:
    get:
      operationId: record
      summary: Get a record as a page, as RDF or in any format
      parameters:
        - $ref: '#/components/parameters/key'
        - {
            name: format,
            in: query,
            description: It takes the place of `Accept`.,
            schema: { $ref: '#/components/schemas/TargetFormat' },
          }
        - $ref: '#/components/parameters/variant'
        - $ref: '#/components/parameters/syntax'
      responses:
        '200':
          description: The record. An RDF type that `Accept` asks for gives the hub.
          headers: { Crosslift-Status: { $ref: '#/components/headers/Status' } }
          content:
            text/html: {}
            text/turtle: {}
            application/n-triples: {}
            application/rdf+xml: {}
            application/ld+json: {}
            application/n-quads: {}
            application/trig: {}
            application/vnd.schemaorg.ld+json: {}
            application/vnd.datacite.datacite+xml: {}
            application/vnd.datacite.datacite+json: {}
            application/xml: {}
            application/json: {}
            text/csv: {}
        '400': { description: 'The format, variant or syntax is unknown.' }
        '404': { description: There is no such public record. }
        '406': { description: No accepted type is on offer. }
        '422': { description: The record cannot be written in that format. }

  /records/{key}/original:
    get:
      operationId: original
      summary: Get a record as it was harvested
      parameters: [{ $ref: '#/components/parameters/key' }]
      responses:
        '200': { description: Its bytes., content: { text/plain: {}, application/octet-stream: {} } }
        '404': { description: 'There is no such public record, or its original holds something private.' }

  /convert:
    get:
      {
        operationId: converterPage,
        summary: The converter,
        responses: &page { '200': { description: A page., content: { text/html: {} } } },
      }
    post:
      operationId: convert
      summary: Validate a document, and convert it
      parameters:
        - {
            name: to,
            in: query,
            description: 'Without it, the document is only validated.',
            schema: { $ref: '#/components/schemas/TargetFormat' },
          }
        - {
            name: from,
            in: query,
            description: The default is to detect it.,
            schema: { $ref: '#/components/schemas/SourceFormat' },
          }
        - $ref: '#/components/parameters/variant'
        - $ref: '#/components/parameters/syntax'
        - { name: profile, in: query, description: A format whose rules are checked too., schema: { type: string } }
        - {
            name: set,
            in: query,
            description: '`KEY=VALUE`, to fill a field that the source leaves empty.',
            schema: { type: array, items: { type: string } },
          }
        - { name: source, in: query, description: Whether to give the source back as text., schema: { type: boolean } }
      requestBody:
        required: true
        description: Up to 10 MiB and 500 records, plain or as gzip. A form may carry the parameters too.
        content:
          application/octet-stream: {}
          multipart/form-data: { schema: { type: object, properties: { file: { type: string, format: binary } } } }
      responses:
        '200':
          {
            description: A result for each record.,
            content: &conversion { application/json: { schema: { $ref: '#/components/schemas/Conversion' } } },
          }
        '400': { description: A parameter is wrong. }
        '413': { description: The document is past the size limit. }
        '422': { description: No record could be read., content: *conversion }
        '503': { description: 'The conversion is past the time limit, or too many are waiting.' }

  /data.json:
    get:
      operationId: dataJson
      summary: Get every record as Project Open Data 1.1
      responses: { '200': { description: The catalogue., content: { application/json: {} } } }

  /catalog:
    get:
      operationId: catalog
      summary: Get 100 records as a DCAT-AP catalogue, with Hydra's paging
      parameters: [{ $ref: '#/components/parameters/page' }]
      responses: &catalog
        '200':
          description: A page of the catalogue.
          headers:
            Link: { description: The next page., schema: { type: string } }
            Crosslift-Status: { $ref: '#/components/headers/Status' }
          content:
            {
              text/turtle: {},
              application/n-triples: {},
              application/rdf+xml: {},
              application/ld+json: {},
              application/n-quads: {},
              application/trig: {},
            }
        '404': { description: The page is past the last. }

  /catalog.{extension}:
    get:
      operationId: catalogFile
      summary: The same, in the syntax that the extension names
      parameters:
        - { name: extension, in: path, required: true, schema: { enum: [ttl, nt, rdf, jsonld, nq, trig] } }
        - $ref: '#/components/parameters/page'
      responses: *catalog

  /sitemap.xml:
    get:
      operationId: sitemap
      summary: List the page of every record
      responses:
        {
          '200':
            {
              description: 'A sitemap, or past 50,000 records an index of sitemaps.',
              content: { application/xml: {} },
            },
        }

  /robots.txt:
    get:
      {
        operationId: robots,
        summary: Point crawlers to the sitemap,
        responses: { '200': { description: The rules., content: { text/plain: {} } } },
      }
  /openapi.json:
    get:
      {
        operationId: openApi,
        summary: This description,
        responses: { '200': { description: OpenAPI 3.1., content: { application/json: {} } } },
      }
  /:
    get: { operationId: searchPage, summary: 'Search, with the parameters of /search.json', responses: *page }
  /sources:
    get: { operationId: sourcesPage, summary: 'Sources, runs and the commonest findings', responses: *page }
  /loss:
    get:
      operationId: lossPage
      summary: The share of values kept between each two formats, as a heat map
      description: It is measured on a sample of the records, and fills in as that goes on.
      parameters:
        - { name: from, in: query, schema: { $ref: '#/components/schemas/SourceFormat' } }
        - { name: to, in: query, schema: { $ref: '#/components/schemas/TargetFormat' } }
      responses:
        '200': { description: A page., content: { text/html: {} } }
        '302': { description: 'With `from` and `to`, the page of that pair.' }
  /loss.json:
    get:
      operationId: loss
      summary: The measured loss of each pair, with the fields most often lost
      description: The first answer after a change to the store waits for the measurement.
      responses:
        '200':
          description: What `crosslift loss --json` gives.
          content: { application/json: { schema: { $ref: '#/components/schemas/Loss' } } }
  /loss.svg:
    get:
      operationId: lossMatrix
      summary: The heat map as a picture
      responses: { '200': { description: The matrix., content: { image/svg+xml: {} } } }
  /loss/{from}/{to}:
    get:
      operationId: pairPage
      summary: The measured loss and the crosswalk of one pair of formats
      parameters:
        - name: from
          in: path
          required: true
          description: A format, or the name of a mapping that stored records were read with.
          schema: { type: string }
        - { name: to, in: path, required: true, schema: { $ref: '#/components/schemas/TargetFormat' } }
        - name: format
          in: query
          description: Gives the crosswalk alone, as `crosslift crosswalk` writes it.
          schema: { enum: [csv, sssom, turtle, json] }
      responses:
        '200':
          description: A page, or the crosswalk.
          content: { text/html: {}, text/csv: {}, text/tab-separated-values: {}, text/turtle: {}, application/json: {} }
        '400': { description: '`format` is none of these.' }
        '404': { description: There is no such pair. }

components:
  parameters:
    key:
      {
        name: key,
        in: path,
        required: true,
        description: "The record's IRI after `urn:crosslift:record:`.",
        schema: { type: string },
      }
    page: { name: page, in: query, schema: { type: integer, minimum: 1, default: 1 } }
    variant: { name: variant, in: query, description: A version or flavour of the format., schema: { type: string } }
    syntax:
      {
        name: syntax,
        in: query,
        description: The RDF syntax for `dcat`.,
        schema: { enum: [turtle, trig, ntriples, nquads, jsonld, rdfxml] },
      }
  headers:
    Status:
      {
        description: '`incomplete` if the document lacks a field that its format requires.',
        schema: { enum: [ok, incomplete] },
      }
  schemas:
    SourceFormat: { type: string }
    TargetFormat: { type: string }
    Graphs: { type: array, items: { type: string } }
    Matches:
      type: object
      required: [total, pending, records, facets]
      properties:
        total: { type: integer }
        pending: { type: integer, description: How many records of the store search does not know yet. }
        records:
          type: array
          items:
            type: object
            required: [url, iri, title, description, by, date, format, validity]
            properties:
              url: { type: string }
              iri: { type: string }
              title: { type: string }
              description: { type: string, description: The start of the abstract. }
              by: { type: [string, 'null'], description: 'The first creator, or else the publisher.' }
              date: { type: [string, 'null'], description: 'When it last changed, or else when it was published.' }
              format: { type: string }
              validity: { enum: [valid, invalid] }
        facets:
          type: object
          description: The 20 commonest values of each facet among the matches.
          additionalProperties:
            type: array
            items:
              {
                type: object,
                required: [value, count],
                properties: { value: { type: string }, count: { type: integer } },
              }
    Loss:
      type: object
      required: [found, measured, via, targets, pairs, failures]
      properties:
        found: { type: integer }
        measured: { type: integer, description: How many of the records are in the sample. }
        via: { type: array, items: { type: string } }
        targets: { type: array, items: { $ref: '#/components/schemas/TargetLoss' } }
        pairs:
          type: array
          items: { $ref: '#/components/schemas/TargetLoss', required: [from], properties: { from: { type: string } } }
        failures: { type: array, items: { type: object, required: [input, id, from, to, error] } }
    TargetLoss:
      type: object
      required: [to, records, values, kept, share, steps, fields]
      properties:
        to: { $ref: '#/components/schemas/TargetFormat' }
        records: { type: integer }
        values: { type: integer }
        kept: { type: integer }
        share: { type: number, description: "The share of a record's values that is kept, as a mean over the records." }
        steps: { type: array, items: { type: object, required: [step, lost, share] } }
        fields:
          type: array
          items:
            type: object
            required: [from, field, kind, stage, property, records, values, example]
            properties:
              kind: { enum: [unmapped, dropped, changed] }
              example: { $ref: '#/components/schemas/Remark', required: [input, id] }
    Remark:
      type: object
      required: [path, value, message]
      properties: { path: { type: string }, value: { type: [string, 'null'] }, message: { type: string } }
    Conversion:
      type: object
      required: [records]
      properties:
        to: { type: string }
        extension: { type: string }
        source: { type: string }
        collection:
          {
            type: string,
            description: 'All the records in one document, if there are several and the format has such a form.',
          }
        records:
          type: array
          items:
            type: object
            required: [id, from, validity, findings]
            properties:
              id: { type: [string, 'null'] }
              from: { type: [string, 'null'] }
              validity: { enum: [valid, invalid, failed] }
              findings:
                type: array
                items:
                  {
                    $ref: '#/components/schemas/Remark',
                    properties: { severity: { enum: [violation, warning, info] } },
                  }
              status: { enum: [ok, incomplete, failed] }
              notes:
                type: array
                items:
                  $ref: '#/components/schemas/Remark'
                  properties:
                    kind: { enum: [unmapped, dropped, changed, filled, missing] }
                    set: { type: array, items: { type: string }, description: The keys that would fill the field. }
              text: { type: string, description: The converted record. }
              source: { type: string, description: 'The record, cut from a source with several.' }
              error: { type: string }
