using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.CSharp;
using Microsoft.DotNet.Interactive.Events;

// Kernels share the console, the formatters and the current folder.
[assembly: CollectionBehavior(DisableTestParallelization = true)]

namespace Kilter.Notebooks.Tests;

/// <summary>The real C# kernel, in process, as it is after a notebook's first cell.</summary>
internal sealed class TestKernel : IDisposable
{
    private static readonly string[] Assemblies = ["Kilter", "Kilter.Files", "Kilter.Views"];

    private TestKernel()
    {
    }

    public CSharpKernel CSharp { get; } = new CSharpKernel().UseKernelHelpers().UseValueSharing();

    public CompositeKernel Root { get; } = new() { DefaultKernelName = "csharp" };

    public static async Task<TestKernel> StartAsync()
    {
        var kernel = new TestKernel();
        kernel.Root.Add(kernel.CSharp);
        KernelExtension.Load(kernel.Root);
        kernel.CSharp.AddAssemblyReferences(Assemblies.Select(name => Path.Combine(AppContext.BaseDirectory, name + ".dll")));
        Assert.Null(await kernel.ErrorOfAsync("using System.IO; using Kilter;"));
        return kernel;
    }

    public async Task<IReadOnlyList<KernelEvent>> RunAsync(string cell) => (await Root.SendAsync(new SubmitCode(cell))).Events;

    /// <summary>Runs a cell, and returns its error or null.</summary>
    public async Task<string?> ErrorOfAsync(string cell) => (await RunAsync(cell)).OfType<CommandFailed>().FirstOrDefault()?.Message;

    public void Dispose() => Root.Dispose();
}
