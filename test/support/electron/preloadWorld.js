/* global window */
// Runs in the browser before the page: gives a preload script the `electron` module of a sandboxed renderer.
// rendererProcess.ts supplies `toMain` and calls `fromMain`.
window.runPreload = (preload) => {
  delete window.runPreload;
  const listeners = [];
  const relays = new Map();

  function refuse(reason) {
    window.toMain({ violation: reason });
    throw new Error(reason);
  }

  const post = MessagePort.prototype.postMessage;
  MessagePort.prototype.postMessage = function (message, transfer = []) {
    const items = transfer.transfer ?? transfer;
    if (items.some((item) => !(item instanceof MessagePort))) refuse('Only ports can be transferred.');
    post.call(this, message, transfer);
  };

  function adopt(id) {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = ({ data }) => window.toMain({ port: id, data });
    relays.set(id, port1);
    return port2;
  }

  window.fromMain = ({ port, data, channel, args, newPorts = [] }) => {
    if (port !== undefined) return relays.get(port)?.postMessage(data);
    const event = { sender: ipcRenderer, ports: newPorts.map(adopt) };
    for (const [name, listener] of listeners) if (name === channel) listener(event, ...args);
  };

  const ipcRenderer = {
    on(channel, listener) {
      listeners.push([channel, listener]);
      return ipcRenderer;
    },
    send: (channel, ...args) => void window.toMain({ channel, args: structuredClone(args) }),
    invoke: (channel, ...args) => window.toMain({ channel, args: structuredClone(args), invoke: true }),
  };

  /** A value as it arrives on the other side of the context bridge. */
  function cross(value) {
    if (value === ipcRenderer) refuse('ipcRenderer must not reach the page.');
    if (value instanceof MessagePort) refuse('A port cannot cross the context bridge.');
    if (typeof value === 'function') return (...args) => cross(value(...args.map(cross)));
    if (value instanceof Promise) return value.then(cross);
    if (value === null || typeof value !== 'object' || value instanceof Blob) return value;
    if (Array.isArray(value)) return value.map(cross);
    return Object.freeze(Object.fromEntries(Object.entries(value).map(([key, part]) => [key, cross(part)])));
  }

  const electron = {
    ipcRenderer,
    contextBridge: { exposeInMainWorld: (name, value) => void (window[name] = cross(value)) },
    webUtils: {
      getPathForFile(file) {
        if (!(file instanceof File)) refuse('getPathForFile needs a File.');
        // A test marks a file as one from the disk by giving it a date.
        return file.lastModified ? `/dropped/${file.name}` : '';
      },
    },
  };
  preload(
    (name) => (name === 'electron' ? electron : refuse(`A sandboxed preload cannot require ${name}.`)),
    {},
  );
};
