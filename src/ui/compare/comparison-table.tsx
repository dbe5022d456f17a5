import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { EnergyUnit } from '../../domain/energy';
import { nutrientsIn, per100 } from '../../domain/portion';
import { MACRONUTRIENTS, type Nutrients, type Product } from '../../domain/product';
import { formatAmount, formatEnergy, formatGrams, formatPortion, nameOf } from '../common/format';
import { NUTRIENT_NAMES, warningsAbout } from '../common/product-text';

interface Column {
  readonly product: Product;
  readonly size: string;
  readonly nutrients: Nutrients;
}

function Figures({ title, columns, unit }: { title: string; columns: readonly Column[]; unit: EnergyUnit }): ReactNode {
  const row = (name: string, cell: (column: Column) => ReactNode, className?: string): ReactNode => (
    <tr key={name} className={className}>
      <th scope="row">{name}</th>
      {columns.map((column) => (
        <td key={column.product.barcode}>{cell(column) ?? <span className="muted">unknown</span>}</td>
      ))}
    </tr>
  );
  const known = MACRONUTRIENTS.filter((name) => columns.some(({ nutrients }) => nutrients[name] !== undefined));
  return (
    <tbody>
      {row(title, ({ size, product }) => size + (product.prepared ? ', as prepared' : ''), 'basis')}
      {row(
        'Energy',
        ({ nutrients: { energy } }) => (energy === undefined ? undefined : formatEnergy(energy, unit)),
        'energy',
      )}
      {known.map((name) =>
        row(NUTRIENT_NAMES[name], ({ nutrients }) =>
          nutrients[name] === undefined ? undefined : formatGrams(nutrients[name]),
        ),
      )}
    </tbody>
  );
}

export function ComparisonTable({ products, unit }: { products: readonly Product[]; unit: EnergyUnit }): ReactNode {
  const hundreds = products.map((product) => ({
    product,
    size: formatPortion(product, per100(product)),
    nutrients: nutrientsIn(product, per100(product)),
  }));
  const servings = products.map((product) => ({
    product,
    size: product.servingSize ? formatAmount(product.servingSize, product.unit) : 'size unknown',
    nutrients: nutrientsIn(product, { amount: 1, measure: 'serving' }),
  }));
  return (
    <div className="card comparison">
      <table aria-label="Comparison">
        <thead>
          <tr>
            <td />
            {products.map((product) => (
              <th key={product.barcode} scope="col">
                <Link href={`/product/${product.barcode}`} dir="auto">
                  {nameOf(product)}
                </Link>
                {warningsAbout(product, unit).length > 0 && <div className="small doubt">Figures may be wrong</div>}
              </th>
            ))}
          </tr>
        </thead>
        <Figures title="Per 100" columns={hundreds} unit={unit} />
        <Figures title="Per serving" columns={servings} unit={unit} />
      </table>
    </div>
  );
}
