namespace Kilter.Notebooks;

/// <summary>Tells the kernel how Kilter's types are shown.</summary>
internal static class Formatters
{
    public static void Register()
    {
    }
}
