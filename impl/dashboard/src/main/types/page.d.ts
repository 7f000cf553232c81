/** Draws what is at an address. It is called again whenever the address or any data changes. */
type Page = (
  network: import('../resources/web/model/network.js').Network,
  place: import('../resources/web/url.js').Place,
) => import('../resources/web/ui/html.js').Content;
