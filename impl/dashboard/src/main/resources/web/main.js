import { live, startLive } from './data/live.js';
import { sweepQueries } from './data/query.js';
import { createPage } from './pages/create.js';
import { diagnosisPage } from './pages/diagnosis.js';
import { linkPage } from './pages/link.js';
import { eventsPage, linksPage, pseudowiresPage, routersPage, rulesPage, tunnelsPage } from './pages/lists.js';
import { maintenancePage, windowPage } from './pages/maintenance.js';
import { nodePage } from './pages/node.js';
import { notFound } from './pages/not-found.js';
import { optimizePage } from './pages/optimize.js';
import { overviewPage } from './pages/overview.js';
import { pathPage } from './pages/path.js';
import { pseudowirePage, rulePage, tunnelPage } from './pages/route.js';
import { routerPage } from './pages/router.js';
import { schedulePage } from './pages/schedule.js';
import { whatIfPage } from './pages/what-if.js';
import { drawWith, redraw } from './redraw.js';
import { focusContent, frame } from './ui/frame.js';
import { html, keyed, nothing, render } from './ui/html.js';
import { loading } from './ui/parts.js';
import { here, href } from './url.js';

/** @type {Map<string, Page>} */
const PAGES = new Map([
  ['', overviewPage],
  ['routers', routersPage],
  ['router', routerPage],
  ['node', nodePage],
  ['links', linksPage],
  ['link', linkPage],
  ['tunnels', tunnelsPage],
  ['tunnel', tunnelPage],
  ['diagnosis', diagnosisPage],
  ['pseudowires', pseudowiresPage],
  ['pseudowire', pseudowirePage],
  ['ftn-rules', rulesPage],
  ['ftn-rule', rulePage],
  ['path', pathPage],
  ['what-if', whatIfPage],
  ['optimize', optimizePage],
  ['maintenance', maintenancePage],
  ['window', windowPage],
  ['schedule', schedulePage],
  ['events', eventsPage],
  ['new', createPage],
]);

/** @type {string | undefined} */
let lastPage;

drawWith(() => {
  const place = here();
  const page = href([place.page, ...place.keys]);
  const show = PAGES.get(place.page) ?? (() => notFound('There is no such page.'));
  const content = live.network ? show(live.network, place) : live.error ? nothing : loading('Reading the network…');
  render(frame(place.page, html`${keyed(page, content)}`), document.body);
  sweepQueries();

  document.title = [document.querySelector('h1')?.textContent, 'mplste'].filter(Boolean).join(' · ');
  if (lastPage !== undefined && lastPage !== page) {
    // As after a real navigation, the keyboard goes on from the top of the new page
    focusContent();
    document.querySelector('main')?.scrollTo(0, 0);
  }
  lastPage = page;
});
addEventListener('hashchange', redraw);
startLive();
