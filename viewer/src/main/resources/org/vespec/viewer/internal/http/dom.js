// Builds elements. Strings only ever become text nodes, so nothing in a spec or a recording turns into markup.

export const byId = id => document.getElementById(id);

const present = children => children.flat(Infinity).filter(child => child || child === 0);

export function el(tag, attributes, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined && value !== false) {
      element.setAttribute(name, value);
    }
  }
  element.append(...present(children));
  return element;
}

/** The attributes by which a click runs one of the page's actions. */
export const does = (action, argument) => ({ 'data-do': action, 'data-with': argument });

export const tag = (mood, text) => el('span', { class: `tag ${mood}` }, text);

export const note = text => text && el('small', {}, text);

export const grouped = number => number.toLocaleString('en');

/** A heading that starts with a space is that of a column of numbers. */
export function table(headings, rows) {
  const head = headings.map(text => el('th', { scope: 'col', class: text.startsWith(' ') && 'n' }, text.trim()));
  return el('table', {}, el('thead', {}, el('tr', {}, head)), el('tbody', {}, rows));
}

export const rest = (shown, all, what) =>
  all > shown && el('p', { class: 'quiet' }, `${grouped(shown)} of ${grouped(all)} ${what}. Search to find the others.`);

/** Changes only what differs, so that focus, selection, scrolling and a click under way outlast a live update. */
export function show(parent, ...children) {
  const fresh = el('div', {}, children);
  adopt(parent, [...fresh.childNodes]);
}

function adopt(parent, nodes) {
  nodes.forEach((node, index) => {
    const old = parent.childNodes[index];
    if (!old) {
      parent.append(node);
    } else if (old.nodeName !== node.nodeName) {
      old.replaceWith(node);
    } else if (old.nodeType === Node.TEXT_NODE) {
      if (old.data !== node.data) {
        old.data = node.data;
      }
    } else if (!old.isEqualNode(node)) {
      old.getAttributeNames().filter(name => name !== 'open' && !node.hasAttribute(name)).forEach(name => old.removeAttribute(name));
      node.getAttributeNames().forEach(name => old.setAttribute(name, node.getAttribute(name)));
      adopt(old, [...node.childNodes]);
    }
  });
  while (parent.childNodes.length > nodes.length) {
    parent.lastChild.remove();
  }
}
