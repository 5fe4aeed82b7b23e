// Drives the pages in Chromium. Each test also fails on a console error, a request to another origin, or an axe violation.
import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import axe from 'axe-core';
import { ROOT } from '../support/files.js';
import { HOSTILE, RECORDS, served } from '../support/served.js';
import { launchChromium } from './chromium.js';

const EXAMPLES = join(ROOT, 'examples/records');
const SCREENS = {
  'a wide screen': { viewport: { width: 1280, height: 900 }, colorScheme: 'light' },
  'a phone in the dark': { viewport: { width: 360, height: 740 }, colorScheme: 'dark' },
};

let server, browser;
before(async () => {
  const examples = readdirSync(EXAMPLES).map((name) => [name, readFileSync(join(EXAMPLES, name))]);
  [server, browser] = await Promise.all([served({ ...Object.fromEntries(examples), ...RECORDS }), launchChromium()]);
});
after(() => Promise.all([server?.close(), browser?.close()]));

for (const [screen, options] of Object.entries(SCREENS)) {
  describe(`on ${screen}`, () => {
    let page, faults;

    function test(name, path, drive) {
      it(name, async () => {
        faults = [];
        page = await browser.newPage(options);
        page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
        page.on('pageerror', (error) => faults.push(error.message));
        page.on('dialog', (dialog) => (faults.push('a script of a record ran'), dialog.dismiss()));
        page.on(
          'request',
          (request) =>
            /^(data|blob):/.test(request.url()) || request.url().startsWith(server.url) || faults.push(request.url()),
        );
        await page.goto(server.url + path());
        await drive();
        await audit();
        await page.close();
        assert.deepEqual(faults, []);
      });
    }

    async function audit() {
      await page.waitForLoadState();
      await page.evaluate(axe.source);
      const { violations } = await page.evaluate(() => window.axe.run());
      faults.push(...violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)));
      if (await page.evaluate(() => document.documentElement.scrollWidth > innerWidth))
        faults.push('the page scrolls sideways');
    }

    const titles = () => page.locator('.results h3').allTextContents();
    const follow = (action) => Promise.all([page.waitForEvent('load'), action()]);
    const openFilters = async () =>
      options.viewport.width < 800 && page.getByRole('button', { name: 'Filters' }).click();

    test(
      'searches by keyboard, and narrows by a facet',
      () => '',
      async () => {
        await page.keyboard.press('/');
        await page.keyboard.type('polar');
        await follow(() => page.keyboard.press('Enter'));
        assert.equal(page.url(), `${server.url}?q=polar`);
        assert.ok((await titles()).includes('Glacier mass at Mýrfell'));
        await openFilters();
        await audit();
        await follow(() => page.getByRole('link', { name: /^TERN-1\s+1$/ }).click());
        assert.deepEqual(await titles(), ['Bering sea ice']);
        await follow(() => page.getByRole('link', { name: 'Remove the filter Platform: TERN-1' }).click());
        assert.equal(page.url(), `${server.url}?q=polar`);
      },
    );

    test(
      'searches by time and by a box drawn on the map',
      () => '?keyword=polar',
      async () => {
        await openFilters();
        await page.getByLabel('From', { exact: true }).fill('2000');
        await page.locator('.picker').scrollIntoViewIfNeeded();
        const { x, y, width, height } = await page.locator('.picker svg').boundingBox();
        await page.mouse.move(x + width * 0.4, y + height * 0.05);
        await page.mouse.down();
        await page.mouse.move(x + width * 0.55, y + height * 0.3);
        await page.mouse.up();
        await follow(() => page.getByRole('button', { name: 'Apply' }).click());
        assert.match(page.url(), /start=2000&bbox=-3\d/);
        assert.deepEqual(await titles(), ['Glacier mass at Mýrfell']);
      },
    );

    test(
      'shows a record with its map, and downloads it',
      () => '?q=bering',
      async () => {
        await follow(() => page.getByRole('link', { name: 'Bering sea ice' }).click());
        await page.waitForFunction(() => document.querySelector('.map .land').getBBox().width > 350);
        const [download] = await Promise.all([
          page.waitForEvent('download'),
          page.getByRole('link', { name: 'iso19139' }).click(),
        ]);
        assert.match(download.suggestedFilename(), /\.iso19139\.xml$/);
        assert.match(readFileSync(await download.path(), 'utf8'), /MD_Metadata.*Bering sea ice/s);
      },
    );

    test(
      'shows hostile text as text',
      () => server.paths.hostile,
      async () => {
        assert.equal(await page.locator('h1').textContent(), `Trap ${HOSTILE}`);
      },
    );

    test(
      'converts a dropped file, and takes what is missing',
      () => 'convert',
      async () => {
        await page.getByRole('combobox', { name: /^To/ }).selectOption('pod-1.1');
        await page.getByRole('combobox', { name: /^Variant/ }).selectOption('non-federal');
        const text = readFileSync(join(EXAMPLES, 'dune-plants.datacite.json'), 'utf8');
        const dataTransfer = await page.evaluateHandle((content) => {
          const transfer = new DataTransfer();
          transfer.items.add(new File([content], 'dunes.json'));
          return transfer;
        }, text);
        await page.dispatchEvent('.drop', 'drop', { dataTransfer });
        await page.getByText('Incomplete', { exact: true }).waitFor();
        assert.equal(await page.locator('#source').textContent(), text);
        assert.match(await page.locator('#notes').textContent(), /Lost.*\/creators/);
        await audit();
        await page.getByLabel('Contact name (required)').fill('Data Desk');
        await page.keyboard.press('Enter');
        await page.getByText('Complete', { exact: true }).waitFor();
        assert.equal(JSON.parse(await page.locator('#output').textContent()).dataset[0].contactPoint.fn, 'Data Desk');
      },
    );

    test(
      'runs an example and a typed query in the editor',
      () => 'sparql',
      async () => {
        await page.getByLabel('Example').selectOption('formats');
        await page.locator('.dataTable').getByText('datacite-xml').waitFor();
        await audit();
        await page.locator('.yasqe .CodeMirror').click();
        await page.keyboard.press('Control+A');
        await page.keyboard.type('SELECT * { ?d dct:title ?t FILTER(REGEX(?t, "^Trap")) }');
        await page.keyboard.press('Control+Enter');
        await page.locator('.dataTable').getByText(HOSTILE).waitFor();
        await page.locator(`.dataTable a[href="${server.paths.hostile}"]`).waitFor();
        await page.keyboard.press('Tab');
        assert.notEqual(await page.evaluate(() => document.activeElement.ariaLabel), 'SPARQL query');
      },
    );

    test(
      'fills in the heat map, and leads by keyboard to the page of a pair',
      () => 'sources',
      async () => {
        await follow(() => page.getByRole('link', { name: 'Loss', exact: true }).click());
        await page.getByText(/^Measured on/).waitFor({ timeout: 100_000 });
        assert.equal(await page.locator('.heat a[tabindex="0"]').count(), 1);
        await audit();
        await page.getByRole('link', { name: /% kept from ems to mods$/ }).focus();
        await page.keyboard.press('ArrowRight');
        await follow(() => page.keyboard.press('Enter'));
        assert.equal(await page.locator('h1').textContent(), 'From ems to oai-dc');
        assert.match(await page.locator('main').textContent(), /Kept\s+\d+%.*The crosswalk.*MetaDataLongName/is);
      },
    );

    test(
      'leads from a common finding to its records',
      () => 'sources',
      async () => {
        await audit();
        await follow(() => page.locator('#commonest-findings a').first().click());
        assert.ok((await titles()).length > 0);
      },
    );
  });
}
