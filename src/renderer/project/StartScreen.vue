<script setup lang="ts">
import { Box, Database, Shapes } from '@lucide/vue';
import type { Example } from '../../model/protocol.ts';
import { menuItem } from '../app/commands.ts';
import { attempt } from '../app/connection.ts';
import { useCaseStore } from '../editor/store.ts';
import ExampleList from './ExampleList.vue';
import { useProjectStore } from './store.ts';

const DRAWINGS = [
  { command: 'newCase', icon: Shapes, title: 'Draw in 2D', text: 'Circles, boxes and polygons' },
  { command: 'newSolidCase', icon: Box, title: 'Draw in 3D', text: 'Spheres, boxes and capsules' },
] as const;
const FILES = ['attachFile', 'importCase', 'openProject', 'newProject'] as const;

const project = useProjectStore();

function startFrom(example: Example): void {
  void attempt('The example could not be added', () => useCaseStore().createFrom(example));
}
</script>

<template>
  <main class="grow">
    <div class="side scroll">
      <header>
        <h2>Transport and diffusion in moving domains</h2>
        <p class="muted">Draw a domain, set it in motion and press Run. The mesh stays still.</p>
      </header>
      <div class="drawings">
        <button
          v-for="{ command, icon, title, text } in DRAWINGS"
          :key="command"
          class="drawing"
          :disabled="menuItem(command).disabled"
          @click="menuItem(command).select"
        >
          <component :is="icon" />
          <span
            ><strong>{{ title }}</strong> <span class="small">{{ text }}</span></span
          >
        </button>
      </div>
      <ul class="links">
        <li v-for="item in FILES.map(menuItem)" :key="item.label">
          <button class="row" :disabled="item.disabled" @click="item.select">
            <component :is="item.icon" class="muted" />
            <span class="grow">{{ item.label }}</span>
            <span class="small muted" aria-hidden="true">{{ item.shortcut }}</span>
          </button>
        </li>
      </ul>
      <section v-if="project.recent.length > 0" aria-label="Recent projects">
        <h3>Recent projects</h3>
        <ul class="links">
          <li v-for="{ name, path } in project.recent" :key="path">
            <button class="row" :title="path" @click="project.reopen(path)">
              <Database class="muted" />
              <span class="grow recent">
                <span class="truncate">{{ name }}</span>
                <span class="truncate small muted">{{ path }}</span>
              </span>
            </button>
          </li>
        </ul>
      </section>
    </div>
    <section class="gallery grow scroll">
      <h3>Start from an example</h3>
      <ExampleList :disabled="!project.current" @choose="startFrom" />
    </section>
  </main>
</template>

<style scoped>
main {
  display: flex;
}
.side {
  display: flex;
  flex: none;
  flex-direction: column;
  gap: 20px;
  width: 316px;
  padding: 28px;
  border-right: 1px solid var(--border);
}
h2 {
  margin-bottom: 8px;
  font-size: 21px;
  line-height: 1.25;
  letter-spacing: -0.02em;
}
h3 {
  margin-bottom: 8px;
}
.drawings {
  display: grid;
  gap: 8px;
}
.drawing {
  display: flex;
  align-items: center;
  gap: 14px;
  padding: 12px 16px;
  border-radius: var(--radius-large);
  outline-offset: 2px;
  background-color: var(--accent-soft);
  color: var(--accent);
}
.drawing:first-child {
  background-color: var(--accent-fill);
  color: var(--on-accent);
}
.drawing:hover:enabled {
  background-image: linear-gradient(var(--hover), var(--hover));
}
.drawing > .lucide {
  width: 26px;
  height: 26px;
  stroke-width: 1.5;
}
.drawing strong {
  display: block;
  font-size: 14px;
  font-weight: 600;
}
button:disabled {
  opacity: 0.4;
}
.links {
  margin: 0 -8px;
}
.recent {
  display: grid;
}
.gallery {
  padding: 28px;
  background: var(--canvas);
}
.gallery h3 {
  margin-bottom: 14px;
  font-size: var(--text-large);
}
</style>
