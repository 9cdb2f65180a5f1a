import { byId, find } from './dom.js';

/** @import { Answer } from './api.js' */
/** @import { Messages } from './messages.js' */

/** A place for one result, which always says whether that result answers the present inputs. */
export class Panel {
  /**
   * @param {string} id
   * @param {Messages} messages
   */
  constructor(id, messages) {
    this.node = byId(id);
    this.content = find(this.node, ':scope > .content', HTMLElement);
    const place = this.node.querySelector(':scope > .messages');
    this.say = place instanceof HTMLElement ? messages.place(place) : () => {};
  }

  /** @param {boolean} busy whether a newer result is on its way */
  setBusy(busy) {
    this.node.ariaBusy = String(busy);
  }

  /**
   * A panel that has never had a result has no state, and shows nothing.
   * @param {'current' | 'waiting' | 'outdated'} state
   */
  setState(state) {
    const before = this.node.dataset.state;
    if (state !== 'current' && (before === undefined || before === 'outdated')) return;
    this.node.dataset.state = state;
    this.content.inert = state === 'outdated';
  }

  /**
   * @param {Answer} answer
   * @param {boolean} drawn whether it had a result, which the panel now shows
   */
  settle(answer, drawn) {
    this.say(answer);
    this.setState(drawn ? 'current' : 'outdated');
  }
}
