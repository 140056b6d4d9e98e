import type { Form } from './image-element.js';
import { OwnPresenter } from './own/own-presenter.js';
import type { Presenter } from './presenter.js';
import { WrappedPresenter } from './wrapped/wrapped-presenter.js';

export function presenterFor({ host, internals, wrapped }: Form): Presenter {
  return wrapped ? new WrappedPresenter(host, wrapped) : new OwnPresenter(host, internals);
}
