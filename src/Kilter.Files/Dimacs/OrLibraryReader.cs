namespace Kilter.Files;

/// <summary>Reads OR-Library assignment files: n, then n² costs (dense) or triples of row, column and cost (sparse).</summary>
internal sealed class OrLibraryReader
{
    private readonly TextFile _text;
    private int _size;
    private long _fields;
    private long _lastLine;
    private bool _linesAreTriples = true;

    private OrLibraryReader(TextFile text) => _text = text;

    public static IProblemFile Read(TextFile text, FileFormat format) => text.ReadLines(new OrLibraryReader(text).Survey).Read(format);

    private IProblemFile Read(FileFormat format)
    {
        var fitsDense = _fields == (long)_size * _size;
        if (format == FileFormat.OrLibrarySparse || (format == FileFormat.Automatic && _linesAreTriples && !fitsDense && _size != 3))
        {
            return _text.ReadLines(ReadSparse);
        }

        if (format == FileFormat.Automatic && _linesAreTriples && TryReadSparse() is { } sparse)
        {
            return fitsDense
                ? throw new LoadException(_text.Name, "This reads both as a dense and as a sparse OR-Library file. Set Format to OrLibraryDense or OrLibrarySparse.")
                : sparse;
        }

        var advice = _fields < (long)_size * _size ? "It may be cut short. " : "";
        return fitsDense
            ? _text.ReadLines(ReadDense)
            : throw new LoadException(
                _text.Name,
                $"The first number promises {_size} × {_size} = {(long)_size * _size} costs, but there are {_fields}. {advice}If this is not an OR-Library file, set Format to Table.",
                _lastLine);
    }

    private Fields ReadSize(LineReader lines)
    {
        Fields line;
        while (lines.TryRead(out line) && line.AtEnd)
        {
        }

        _size = line.NextWhole("the number of rows", 1, Limits.MaxNodes / 2);
        return line;
    }

    private OrLibraryReader Survey(LineReader lines)
    {
        var line = ReadSize(lines);
        do
        {
            var before = _fields;
            while (!line.Next().IsEmpty)
            {
                _fields++;
            }

            _linesAreTriples &= _fields - before is 0 or 3;
            if (!_linesAreTriples)
            {
                CellBuffer.RequireSize(_text.Name, _size, _size);
            }
        }
        while (lines.TryRead(out line));
        _lastLine = lines.LineNumber;
        return this;
    }

    private TableData ReadDense(LineReader lines)
    {
        var (costs, cell) = (new CellBuffer(_text.Name, _size, _size, _fields), 0);
        var line = ReadSize(lines);
        do
        {
            for (; !line.AtEnd; cell++)
            {
                costs.Set(cell / _size, cell % _size, line.NextNumber("a cost", mayBeInfinite: true));
            }
        }
        while (lines.TryRead(out line));
        return new TableData(_text.Name, costs.ToTable());
    }

    private DimacsFile? TryReadSparse()
    {
        try
        {
            var sparse = _text.ReadLines(ReadSparse);
            _ = sparse.ToAssignment();
            return sparse;
        }
        catch (LoadException)
        {
            return null;
        }
    }

    // The triples are kept as arcs, so that Load.Network can take a size that no table could.
    private DimacsFile ReadSparse(LineReader lines)
    {
        var line = ReadSize(lines);
        if (_fields / 3 > Limits.MaxArcs)
        {
            throw new LoadException(_text.Name, $"The file is beyond the limit of {Limits.MaxArcs} arcs.");
        }

        var file = new DimacsFile(_text.Name, DimacsKind.Asn, 2 * _size, (int)(_fields / 3)) { Shape = (_size, _size) };
        do
        {
            while (!line.AtEnd)
            {
                var (row, column) = (line.NextWhole("a row", 1, _size) - 1, line.NextWhole("a column", 1, _size) - 1);
                file.AddArc(row, _size + column, line.NextNumber("a cost"), 1, 0, lines.LineNumber);
                file.Supplies[row] = 1;
            }
        }
        while (lines.TryRead(out line));

        // The sparse form has no count, so a row with no entry is the only sign that it was cut short.
        return file.Supplies.Count == _size
            ? file
            : throw lines.Error($"The file ends with no cost for row {Enumerable.Range(0, _size).First(row => !file.Supplies.ContainsKey(row)) + 1} of {_size}. It may be cut short.");
    }
}
