using System.Runtime.CompilerServices;

namespace Kilter.Solvers.Dense;

/// <summary>
/// Contiguous copies of the columns of a matrix that is stored by row. Columns that are read in order pass through a small
/// window, a cache line's worth at a time. Others are copied singly and kept, up to a third of the matrix.
/// </summary>
internal sealed class ColumnCache
{
    private const int Window = 8;
    private const int CellsAlwaysKept = 1 << 20;

    private readonly double[] _values;
    private readonly int _rows;
    private readonly int _columns;
    private readonly double[] _window;

    // Each place has the number of its column, plus one.
    private readonly int[] _kept;
    private double[]? _copies;
    private int _windowStart = -Window;

    public ColumnCache(double[] values, int rows, int columns)
    {
        (_values, _rows, _columns) = (values, rows, columns);
        _window = new double[(Math.Min(Window, columns) * rows) + RowScans.Block];
        _kept = new int[Math.Clamp(Math.Max(CellsAlwaysKept, values.Length / 3) / rows, 1, columns)];
    }

    /// <summary>A column's first cell, valid until the next column is asked for.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ref double Column(int column)
    {
        if (column == _windowStart + Window)
        {
            MoveWindow();
        }

        if ((uint)(column - _windowStart) < Window)
        {
            return ref _window[(column - _windowStart) * _rows];
        }

        var (place, values, stride) = (column % _kept.Length, _values, _columns);
        var copy = (_copies ??= GC.AllocateUninitializedArray<double>((_kept.Length * _rows) + RowScans.Block)).AsSpan(place * _rows, _rows);
        for (int row = _kept[place] == column + 1 ? copy.Length : 0, cell = column; row < copy.Length; row++, cell += stride)
        {
            copy[row] = values.At(cell);
        }

        _kept[place] = column + 1;
        return ref copy[0];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MoveWindow()
    {
        _windowStart += Window;
        var (values, window, rows, stride, width) = (_values, _window, _rows, _columns, Math.Min(Window, _columns - _windowStart));
        for (int row = 0, first = _windowStart; row < rows; row++, first += stride)
        {
            for (var next = 0; next < width; next++)
            {
                window.At((next * rows) + row) = values.At(first + next);
            }
        }
    }
}
