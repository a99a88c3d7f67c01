<script setup lang="ts">
import { computed } from 'vue';
import { keyOf, type Path } from '../../../../model/case/path.ts';
import { useForm, useOwnDiagnostics } from '../context.ts';
import ChoiceField from '../controls/ChoiceField.vue';
import FormMessages from '../controls/FormMessages.vue';
import FormulaField from '../controls/FormulaField.vue';
import { setRuleType } from '../edits/rules.ts';

const TYPES = { flux: 'Flux', dirichlet: 'Fixed value', robin: 'Exchange' };
const TYPE_HELP =
  'Flux sets the inflow. Fixed value (dirichlet) sets the field. Exchange (robin) sets the inflow to coefficient × (outside value − field).';

/** The slot holds the rule's buttons. */
const { path } = defineProps<{ path: Path; derived?: string }>();
const { document } = useForm();
const diagnostics = useOwnDiagnostics(() => [keyOf(path)]);
const type = computed(() => document.valueAt([...path, 'type']));
</script>

<template>
  <div class="form-rows rule" role="group">
    <ChoiceField
      :path="[...path, 'type']"
      label="Type"
      :labels="TYPES"
      :help="TYPE_HELP"
      :write="(text, value) => setRuleType(text, path, value)"
    >
      <slot />
    </ChoiceField>
    <FormulaField
      :path="[...path, 'value']"
      :label="type === 'flux' ? 'Inflow' : type === 'robin' ? 'Outside value' : 'Value'"
      :placeholder="derived ?? (type === 'dirichlet' ? 'Required' : '0')"
    />
    <FormulaField
      v-if="type === 'robin' || document.valueAt([...path, 'coefficient']) !== undefined"
      :path="[...path, 'coefficient']"
      label="Coefficient"
      placeholder="Required"
    />
    <FormulaField :path="[...path, 'where']" label="Where" placeholder="Everywhere" />
    <FormMessages :diagnostics="diagnostics" leads-to-text />
  </div>
</template>

<style scoped>
/* The controls stay in line with those around the rule. */
.rule {
  --label-width: 86px;
  margin-bottom: 4px;
  padding-left: 8px;
  border-left: 2px solid var(--border-strong);
}
</style>
