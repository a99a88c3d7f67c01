<script setup lang="ts">
import { computed } from 'vue';
import { setValue } from '../../../model/case/edit.ts';
import UiButton from '../../ui/UiButton.vue';
import { useForm } from '../form/context.ts';
import SwitchField from '../form/controls/SwitchField.vue';
import { useGeometryStore } from '../geometry/store.ts';
import { moves } from '../motion/traces.ts';

const { document, sought } = useForm();
const geometry = useGeometryStore();
const isOn = computed(() => document.valueAt(['geometry', 'advect']) === true);
const lacksFlow = computed(
  () => document.valueAt(['velocity']) === undefined && !geometry.design?.shapes.some(moves),
);

function addVelocity(): void {
  document.edit((text) => setValue(text, ['velocity'], new Array<number>(document.dimension.value).fill(0)));
  sought.value = 'velocity';
  requestAnimationFrame(() => {
    sought.value = undefined;
    window.document.querySelector<HTMLElement>('[data-key=velocity] [role=textbox]')?.focus();
  });
}
</script>

<template>
  <hr />
  <SwitchField
    :path="['geometry', 'advect']"
    label="Carried by flow"
    help="The domain is taken at the start only, and the velocity carries it from there, like a drop of dye in a stream."
  />
  <template v-if="isOn">
    <p class="small muted">
      The velocity carries the starting domain.
      {{
        lacksFlow
          ? 'There is none yet, so the domain stays still.'
          : 'Play the timeline to see where it goes.'
      }}
    </p>
    <UiButton v-if="lacksFlow" @click="addVelocity">Give a velocity</UiButton>
  </template>
</template>

<style scoped>
hr {
  margin: 4px 0;
  border: 0;
  border-top: 1px solid var(--border);
}
</style>
