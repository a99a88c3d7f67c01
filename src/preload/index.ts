import { contextBridge, ipcRenderer, webUtils } from 'electron';
import { IPC, type DesktopBridge, type Dialogs } from '../model/desktop.ts';

function showDialog(kind: keyof Dialogs, name?: string): Promise<string | null> {
  return ipcRenderer.invoke(IPC.dialog, kind, name);
}

// A port cannot cross the context bridge, but it can be posted to the window.
ipcRenderer.on(IPC.port, (event) => window.postMessage(IPC.port, '/', event.ports));

// Listeners get the value alone: the event would hand ipcRenderer itself to the page.
const bridge: DesktopBridge<File> = {
  requestPort: () => ipcRenderer.send(IPC.requestPort),
  dialogs: {
    openProject: () => showDialog('openProject'),
    newProject: () => showDialog('newProject'),
    chooseFolder: () => showDialog('chooseFolder'),
    openCase: () => showDialog('openCase'),
    saveFile: (name) => showDialog('saveFile', name),
  },
  onMenu: (listener) => void ipcRenderer.on(IPC.menu, (_event, command) => listener(command)),
  onDisconnect: (listener) => void ipcRenderer.on(IPC.disconnect, (_event, reason) => listener(reason)),
  pathOf: (file) => webUtils.getPathForFile(file),
};
contextBridge.exposeInMainWorld('stillmesh', bridge);
