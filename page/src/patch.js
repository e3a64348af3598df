// Redraws by changing only what differs. An edit moves a few curves and numbers, and laying out and
// painting the rest again would take most of the time. What stays also keeps its focus and scroll.

/**
 * Makes the children of `shown` equal to those of `wanted`, from which it may take some.
 * Only markup is copied, so listeners belong on `shown` or above it. Plots are left to `drawPlots`.
 * @param {Node} shown
 * @param {Node} wanted
 */
export function patch(shown, wanted) {
  let surplus = shown.childNodes.length - wanted.childNodes.length;
  let old = shown.firstChild;
  const dropOld = () => {
    const gone = old;
    old = gone?.nextSibling ?? null;
    gone?.remove();
    surplus--;
  };
  for (const fresh of [...wanted.childNodes]) {
    while (old && surplus > 0 && old.nodeName !== fresh.nodeName) dropOld();
    if (old?.nodeName === fresh.nodeName) {
      if (old.nodeName !== "svg" && !old.isEqualNode(fresh)) update(old, fresh);
      old = old.nextSibling;
    } else {
      shown.insertBefore(fresh, old);
      surplus++;
    }
  }
  while (old) dropOld();
}

/**
 * @param {Node} old
 * @param {Node} fresh Of the same name.
 */
function update(old, fresh) {
  if (!(old instanceof Element && fresh instanceof Element)) {
    old.nodeValue = fresh.nodeValue;
    return;
  }
  for (const name of old.getAttributeNames()) if (!fresh.hasAttribute(name)) old.removeAttribute(name);
  for (const name of fresh.getAttributeNames()) {
    const value = fresh.getAttribute(name) ?? "";
    if (old.getAttribute(name) !== value) old.setAttribute(name, value);
  }
  patch(old, fresh);
}
