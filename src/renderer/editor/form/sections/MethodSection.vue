<script setup lang="ts">
import { computed } from 'vue';
import { DEFAULTS } from '../../../../model/case/schema.ts';
import { defaultOf } from '../../keyGuide.ts';
import { useForm } from '../context.ts';
import ChoiceField from '../controls/ChoiceField.vue';
import FormulaField from '../controls/FormulaField.vue';
import SwitchField from '../controls/SwitchField.vue';
import FormSection from '../FormSection.vue';
import { textOf } from '../values.ts';

const ORDERS = { 1: '1, linear', 2: '2, quadratic', 3: '3, cubic' };
const FORMS = {
  auto: 'Automatic',
  convective: 'Convective',
  skew: 'Skew-symmetric',
  conservative: 'Conservative',
};
const PENALTIES = { direct: 'Direct', lps: 'Local projection', jump: 'Derivative jumps' };
const SCALINGS = { physical: 'Physical', paper: 'As in the paper', constant: 'Constant' };
const SOLVERS = { auto: 'Automatic', direct: 'Direct', multigrid: 'Multigrid' };
const ADVANCED = [
  'geometryOrder',
  'ghostPenalty',
  'ghostFactor',
  'ghostScaling',
  'normalSpeed',
  'nitscheFactor',
  'solver',
  'conditionNumber',
];

const { document } = useForm();
const setting = (key: string): string =>
  textOf(document.valueAt(['method', key]) ?? defaultOf(['method', key]));
const changed = computed(
  () => ADVANCED.filter((key) => setting(key) !== textOf(defaultOf(['method', key]))).length,
);
const summary = computed(() =>
  [
    `Order ${setting('order')}`,
    setting('form') !== DEFAULTS.form && setting('form'),
    setting('massConstraint') === 'true' && 'keeps mass',
    setting('streamline') === 'true' && 'streamline',
    changed.value > 0 && `${changed.value} advanced`,
  ]
    .filter(Boolean)
    .join(' · '),
);
</script>

<template>
  <FormSection title="Method" :keys="['method']" :summary="summary">
    <ChoiceField :path="['method', 'order']" label="Order" :labels="ORDERS" />
    <ChoiceField :path="['method', 'form']" label="Form" :labels="FORMS" />
    <SwitchField :path="['method', 'massConstraint']" label="Keep mass" />
    <SwitchField :path="['method', 'streamline']" label="Streamline" />
    <FormSection
      title="Advanced"
      :keys="ADVANCED.map((key) => `method.${key}`)"
      :summary="changed > 0 ? `${changed} changed` : 'Defaults'"
      nested
    >
      <ChoiceField
        :path="['method', 'geometryOrder']"
        label="Geometry order"
        :labels="ORDERS"
        absent="Same as the order"
      />
      <ChoiceField :path="['method', 'ghostPenalty']" label="Ghost penalty" :labels="PENALTIES" />
      <ChoiceField :path="['method', 'ghostScaling']" label="Ghost scaling" :labels="SCALINGS" />
      <FormulaField :path="['method', 'ghostFactor']" label="Ghost factor" />
      <FormulaField
        :path="['method', 'normalSpeed']"
        label="Normal speed"
        placeholder="Follows the geometry"
      />
      <FormulaField :path="['method', 'nitscheFactor']" label="Nitsche factor" />
      <ChoiceField :path="['method', 'solver']" label="Linear solver" :labels="SOLVERS" />
      <SwitchField :path="['method', 'conditionNumber']" label="Conditioning" />
    </FormSection>
  </FormSection>
</template>
