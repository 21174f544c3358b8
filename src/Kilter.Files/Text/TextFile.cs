using System.Text;
using System.Text.RegularExpressions;

namespace Kilter.Files;

/// <summary>The one place where bytes become text: byte-order marks, UTF-16, and code pages.</summary>
internal sealed partial class TextFile
{
    private const int Utf8 = 65001;
    private const int Western = 1252;
    private const int StartLength = 1 << 16;

    // UTF-32 comes before UTF-16, whose mark is the start of its own.
    private static readonly int[] MarkedPages = [Utf8, 12000, 12001, 1200, 1201];

    private readonly Stream _stream;
    private readonly int _offset;
    private readonly int? _codePage;

    public TextFile(Stream stream, string name, int? codePage)
    {
        (_stream, Name) = (stream, name);
        var bytes = new byte[Math.Min(StartLength, stream.Length)];
        stream.Position = 0;
        stream.ReadExactly(bytes);
        if (MarkedPages.Select(Encoding.GetEncoding).FirstOrDefault(encoding => bytes.AsSpan().StartsWith(encoding.Preamble)) is { } marked)
        {
            (_codePage, _offset) = (marked.CodePage, marked.Preamble.Length);

            // Tools that join files or add a mark blindly leave more than one.
            while (bytes.AsSpan(_offset).StartsWith(marked.Preamble))
            {
                _offset += marked.Preamble.Length;
            }
        }

        _codePage ??= codePage ?? UnmarkedUtf16(bytes);
        var start = Lenient(_codePage ?? Utf8).GetString(bytes.AsSpan(_offset));
        Start = bytes.Length < stream.Length && start.AsSpan().LastIndexOfAny('\n', '\r') is > 0 and var end ? start[..end] : start;
        if (Start.Contains('\0', StringComparison.Ordinal) || bytes is [0x1F, 0x8B, ..] || Start.StartsWith("%PDF", StringComparison.Ordinal))
        {
            throw new LoadException(name, bytes is [0x1F, 0x8B, ..]
                ? "This is compressed. Unpack it, or pass a GZipStream."
                : "This is neither text nor an Excel workbook: it has bytes that text never has, such as NUL.");
        }

        if (string.IsNullOrWhiteSpace(Start) && bytes.Length == stream.Length)
        {
            throw new LoadException(name, "It is empty.");
        }
    }

    public string Name { get; }

    /// <summary>The first lines, which are enough to tell the format.</summary>
    public string Start { get; }

    /// <summary>Reads lines of UTF-8, for formats whose content is ASCII. A UTF-8 file is not decoded at all.</summary>
    public T ReadLines<T>(Func<LineReader, T> read)
    {
        _stream.Position = _offset;
        using var converted = _codePage is null or Utf8 ? null : Encoding.CreateTranscodingStream(_stream, Lenient(_codePage.Value), Encoding.UTF8, leaveOpen: true);
        return read(new LineReader(converted ?? _stream, Name, _stream.Length));
    }

    /// <summary>Reads decoded text. Where nothing names the encoding, it is UTF-8 if it can be, and else Western Windows if that reads sensibly.</summary>
    public T ReadText<T>(Func<TextReader, T> read)
    {
        try
        {
            using var reader = Open(LoadOptions.EncodingOf(_codePage ?? Utf8)!);
            return read(reader);
        }
        catch (DecoderFallbackException error) when (_codePage is { } page)
        {
            var line = FirstLine(page, text => text.Contains('\uFFFD', StringComparison.Ordinal));
            throw new LoadException(Name, $"The text is not valid {Lenient(page).WebName}. It is damaged or cut short, or has another CodePage.", line, cause: error);
        }
        catch (DecoderFallbackException error)
        {
            if (FirstLine(Western, NotWestern().IsMatch) is { } line)
            {
                const string Advice = "Set CodePage (1250 Central European, 1251 Cyrillic, 1252 Western, 932 Japanese, 10000 Mac), or save it as UTF-8.";
                throw new LoadException(Name, $"The text is not UTF-8, and does not say which code page it is in. {Advice}", line, cause: error);
            }

            using var reader = Open(Lenient(Western));
            return read(reader);
        }
    }

    private static Encoding Lenient(int codePage)
    {
        var encoding = (Encoding)LoadOptions.EncodingOf(codePage)!.Clone();
        encoding.DecoderFallback = new DecoderReplacementFallback("\uFFFD");
        return encoding;
    }

    // Digits and separators in UTF-16 leave every other byte zero.
    private static int? UnmarkedUtf16(byte[] bytes)
    {
        var even = bytes.Where((value, index) => value == 0 && index % 2 == 0).Count();
        var odd = bytes.AsSpan().Count((byte)0) - even;
        return Math.Max(even, odd) <= Math.Max(bytes.Length / 4, 4 * Math.Min(even, odd)) ? null : odd > even ? 1200 : 1201;
    }

    // What other code pages turn into when read as 1252: rare signs, runs of accented letters, signs inside words, capitals after small letters.
    [GeneratedRegex(@"[^\x00-\x7FÀ-ÏÑ-ÜßàáâãäåæçèéêëìíîïñòóôõöøùúûüÿœŒ€£¥’‘“”–—…°ºª«»\xA0]|[À-ÿ]{3}|[\p{L}][£¥‘“”…«]\p{L}|[£¥]\p{L}|\p{Ll}[À-Ü]|[ÃÂ][^\x00-\x7FÀ-ÿ]|(?<!\p{L})[Èèìò]\p{L}|[ìø]\p{L}{0,20}[íá]")]
    private static partial Regex NotWestern();

    private StreamReader Open(Encoding encoding)
    {
        _stream.Position = _offset;
        return new StreamReader(_stream, encoding, detectEncodingFromByteOrderMarks: false, StartLength, leaveOpen: true);
    }

    private long? FirstLine(int codePage, Func<string, bool> isWrong)
    {
        using var reader = Open(Lenient(codePage));
        for (var number = 1L; reader.ReadLine() is { } line; number++)
        {
            if (!Ascii.IsValid(line) && isWrong(line))
            {
                return number;
            }
        }

        return null;
    }
}
